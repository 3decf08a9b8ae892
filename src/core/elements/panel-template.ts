import { html, type TemplateResult } from 'lit';
import { isTag } from '../../platform/dom/nodes.js';
import type { PanelParts } from './panel-parts.js';

export function panelTemplate(): TemplateResult {
  return html`<dialog part="panel" popover="manual" tabindex="-1" hidden>
    <div part="arrow" hidden></div>
    <div class="frame">
      <div part="handle"></div>
      <slot name="header" part="header"></slot>
      <slot part="body"></slot>
      <slot name="footer" part="footer"></slot>
      <button part="close" data-never-first hidden>
        <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m5 5 10 10m0-10L5 15" /></svg>
      </button>
      <div part="countdown" hidden></div>
    </div>
    <slot name="popup-layer"></slot>
  </dialog>`;
}

/** Finds a part in a shadow root that has been rendered. */
export function partIn<Tag extends keyof HTMLElementTagNameMap>(
  root: ParentNode,
  tag: Tag,
  name: string,
): HTMLElementTagNameMap[Tag] {
  const part = root.querySelector(`[part=${name}],.${name}`);
  if (isTag(part, tag)) return part;
  throw new TypeError(`The part "${name}" is missing. A subclass's render() must include super.render().`);
}

export function panelPartsIn(root: ParentNode): PanelParts {
  return {
    panel: partIn(root, 'dialog', 'panel'),
    frame: partIn(root, 'div', 'frame'),
    close: partIn(root, 'button', 'close'),
    countdown: partIn(root, 'div', 'countdown'),
    arrow: partIn(root, 'div', 'arrow'),
    handle: partIn(root, 'div', 'handle'),
    header: partIn(root, 'slot', 'header'),
    body: partIn(root, 'slot', 'body'),
    footer: partIn(root, 'slot', 'footer'),
  };
}
