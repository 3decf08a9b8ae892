import { isElement } from '../../platform/dom/nodes.js';
import { find } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { watchSize } from '../../platform/dom/watch-size.js';
import { focusContent, focusedIn } from '../../platform/focus/focus.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { delay, lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { loadingWords } from '../../shared/words/loading-words.js';
import { wordsFor } from '../../shared/words/messages.js';
import type { PanelParts } from '../elements/panel-parts.js';
import type { BehaviourContext } from '../showing/behaviour.js';

/** Content that arrives sooner than this shows no spinner, in ms. */
export const spinnerDelay = 250;

function hasText(node: Node): boolean {
  const { nodeType, textContent } = unmasked(node);
  return nodeType !== node.COMMENT_NODE && /\S/.test(textContent ?? '');
}

function takesUpSpace(element: Element): boolean {
  const { width, height } = unmasked(element).getBoundingClientRect();
  return width > 0 && height > 0;
}

/** Whether the popup has anything to show. An empty element that waits for a server's reply does not count. */
function hasContent({ header, body, footer }: PanelParts): boolean {
  const inBody = body.assignedNodes({ flatten: true });
  if (inBody.some(hasText) || !footer.hidden) return true;
  // A title can be all that a popup has to say.
  if (!inBody.some(isElement)) return !header.hidden;
  return find(body, (element) => element !== body && takesUpSpace(element)) !== undefined;
}

function createSpinner(panel: HTMLElement): HTMLElement {
  const spinner = document.createElement('div');
  spinner.className = 'popup-spinner';
  spinner.setAttribute('part', 'spinner');
  spinner.setAttribute('role', 'progressbar');
  spinner.setAttribute('aria-label', wordsFor(loadingWords, panel).loading);
  return spinner;
}

/**
 * Looks after a popup that opens with no content. Its panel is transparent at first, and then shows a spinner. When the
 * content arrives, focus goes where it would have gone at the start.
 */
export function awaitContent(context: BehaviourContext, signal: AbortSignal): void {
  const { panel, body, settings, showing, requestUpdate, untilClosed } = context;
  // jsdom and happy-dom have no layout, so nothing there takes up space.
  if (showing.kind !== 'custom' || isSimulatedDom() || hasContent(context)) return;

  // The panel keeps this look while it fades out.
  const untilContent = lifetimeWithin(untilClosed);
  const waiting = lifetimeWithin(signal, untilContent.signal);
  const spinner = createSpinner(panel);
  panel.classList.add('empty');
  onAbort(untilContent.signal, () => {
    panel.classList.remove('empty');
    spinner.remove();
  });

  const showSpinner = () => {
    panel.classList.remove('empty');
    body.after(spinner);
  };
  const check = () => {
    if (!hasContent(context)) return;
    untilContent.abort();
    if (focusedIn(panel) === panel) focusContent(panel);
  };
  delay(spinnerDelay, showSpinner, waiting.signal);
  settings.watch(check, waiting.signal);
  // This notices an image that loads, or a component that renders into its shadow root.
  watchSize(body, requestUpdate, waiting.signal);
}
