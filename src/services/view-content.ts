import { render } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { isPopup } from '../core/elements/closest-popup.js';
import type { ViewModel } from '../mvvm/view-model.js';
import { isNode } from '../platform/dom/nodes.js';
import { isThenable } from '../platform/is-thenable.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import type { PopupContext, Rendered } from '../shared/content.js';
import { describe, PopupError } from '../shared/errors.js';

/** Draws a template again after each run of changes to the view model. */
function keepCurrent(viewModel: ViewModel, draw: () => unknown, { container, signal }: PopupContext): void {
  let isDue = false;
  const redraw = async () => {
    isDue = false;
    const template = signal.aborted ? undefined : await draw();
    if (!signal.aborted) render(template, container);
  };
  const onChange = () => {
    if (!isDue) Promise.resolve().then(redraw).catch(report);
    isDue = true;
  };
  onAbort(signal, viewModel.subscribeWeak(container, onChange));
}

export function isElementClass(view: unknown): view is CustomElementConstructor {
  return typeof view === 'function' && view.prototype instanceof HTMLElement;
}

/** Makes a view's content for a view model. An id must have been looked up. */
export function contentOf(
  view: unknown,
  viewModel: ViewModel,
  context: PopupContext,
): Rendered | PromiseLike<Rendered> {
  const bind = (made: unknown) => {
    if (isNode(made) && isPopup(made)) {
      const mend = 'Give its content, or for a popup service register the popup or its class as the view.';
      throw new PopupError('bad-source', `${describe(made)} is a popup, so it would not be seen as content. ${mend}`);
    }
    if (isNode(made)) Object.assign(made, { viewModel });
    return made as Rendered;
  };
  if (typeof view !== 'function') return bind(view);
  if (isElementClass(view)) return bind(new view());

  const draw = () => (view as (context: object) => unknown)({ ...context, viewModel });
  const follow = (made: unknown) => {
    if (isTemplateResult(made)) keepCurrent(viewModel, draw, context);
    return bind(made);
  };
  const made = draw();
  return isThenable(made) ? made.then(follow) : follow(made);
}
