import { isTemplateResult } from 'lit/directive-helpers.js';
import { render, type TemplateResult } from 'lit/html.js';
import { clearContent } from '../platform/dom/clear-content.js';
import { isFragment, isNode, isTag } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { isThenable } from '../platform/is-thenable.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { currentZone } from '../platform/zones.js';
import { alreadyHasParent, describe, PopupError } from './errors.js';

/** What a content function is given. */
export interface PopupContext<T = unknown> {
  /** The element to render into. Its children may take `slot="header"` and `slot="footer"`. */
  container: HTMLElement;
  /** Closes the popup with `result`. */
  dismiss: (result?: T) => void;
  /** Aborts when the popup is dismissed. */
  signal: AbortSignal;
}

/** A node or Lit template to show, or a function that cleans up what was rendered into the container. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that only renders returns nothing
export type Rendered = Node | TemplateResult | (() => void) | undefined | void;

/** Creates a popup's content just before it shows. May be async. A clean-up that it returns runs after `closed`. */
export type PopupContent<T = unknown> = (context: PopupContext<T>) => Rendered | PromiseLike<Rendered>;

/** @internal Renders content when its turn comes. The signals abort at its dismissal, and once it has closed. */
export type Fill = (untilDismissed: AbortSignal, untilClosed: AbortSignal) => unknown;

/** @internal Throws unless `content` can go into `container` without being moved from another parent. */
export function checkContent(content: unknown, container: Element): void {
  if (typeof content === 'function' || isTemplateResult(content) || isTag(content, 'template')) return;
  if (!isNode(content) || unmasked(content).ownerDocument === null) {
    throw new PopupError(
      'bad-source',
      `${describe(content)} cannot be shown. Give a popup, an id, a template, a detached node or a function.`,
    );
  }
  const { parentNode } = unmasked(content);
  if (parentNode && parentNode !== container) {
    throw alreadyHasParent(content, 'Give a clone, or put it in a popup or <template>.');
  }
}

/** @internal Whether content is one node, which can be in one place only. */
export function isSingleNode(content: unknown): content is Node {
  return isNode(content) && !isFragment(content) && !isTag(content, 'template');
}

function isFunction(content: unknown): content is (context?: PopupContext<never>) => unknown {
  return typeof content === 'function';
}

/** Puts content in the container until `untilClosed` aborts. */
function insert(content: unknown, container: HTMLElement, untilClosed: AbortSignal): void {
  if (isFunction(content)) {
    const zone = currentZone(); // The signal's listener is outside the app's zone, and this clean-up is the app's.
    return onAbort(untilClosed, () => zone.run(() => content()));
  }
  if (content === undefined || content === null || untilClosed.aborted) return;
  checkContent(content, container);
  if (isTag(content, 'template')) {
    container.append(document.importNode(content.content, true));
  } else if (isNode(content)) {
    container.append(content);
    onAbort(untilClosed, () => {
      if (unmasked(content).parentNode === container) container.removeChild(content);
    });
  } else {
    render(content, container);
    onAbort(untilClosed, () => clearContent(container));
  }
}

/** @internal Turns any kind of content into what fills `container` when its turn comes. */
export function fillWith(content: unknown, container: HTMLElement, dismiss: (result?: never) => void): Fill {
  return (signal, untilClosed) => {
    const made = isFunction(content) ? content({ container, dismiss, signal }) : content;
    if (!isThenable(made)) {
      insert(made, container, untilClosed);
      return;
    }
    return Promise.resolve(made)
      .then((loaded) => insert(loaded, container, untilClosed))
      .catch((error: unknown) => {
        if (!signal.aborted) throw error;
        // The popup's promise has already settled, so the error can only be reported. Stopping because of the signal is
        // not a failure.
        if (error !== signal.reason) report(error);
      });
  };
}
