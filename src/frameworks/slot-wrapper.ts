import { contentStyles } from '../core/elements/content-styles.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';

const withoutBox = ':host { display: contents }';
const headerStyles = '::slotted(*) { margin: 0; font: inherit }';

/**
 * A component puts its header and its footer each in a `<div>` with a `slot` attribute, where the popup's `::slotted`
 * rules do not reach them. This gives that `<div>` a shadow root with the same rules, so the app's own still win.
 */
export function styleSlotWrapper(wrapper: HTMLElement): void {
  if (wrapper.shadowRoot) return;
  const root = wrapper.attachShadow({ mode: 'open' });
  root.append(document.createElement('slot'));
  const footerStyles = contentStyles.cssText.replace(/\[slot=\W?footer\W?\]/g, '');
  adoptStyles(root, withoutBox + (wrapper.slot === 'header' ? headerStyles : footerStyles));
}
