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

/** Renders a template again when the view model changes. Changes are batched in a microtask. */
function rerenderOnChange(viewModel: ViewModel, callView: () => unknown, { container, signal }: PopupContext): void {
  let isScheduled = false;
  const rerender = async () => {
    isScheduled = false;
    const template = signal.aborted ? undefined : await callView();
    if (!signal.aborted) render(template, container);
  };
  const onChange = () => {
    if (!isScheduled) Promise.resolve().then(rerender).catch(report);
    isScheduled = true;
  };
  onAbort(signal, viewModel.subscribeWeak(container, onChange));
}

export function isElementClass(view: unknown): view is CustomElementConstructor {
  return typeof view === 'function' && view.prototype instanceof HTMLElement;
}

/** Creates a view's content for a view model. If the view was an id, pass the element that it names. */
export function contentOf(
  view: unknown,
  viewModel: ViewModel,
  context: PopupContext,
): Rendered | PromiseLike<Rendered> {
  const bind = (content: unknown) => {
    if (isNode(content) && isPopup(content)) {
      const fix = 'Give its content, or for a popup service register the popup or its class as the view.';
      throw new PopupError('bad-source', `${describe(content)} is a popup, so it would not be seen as content. ${fix}`);
    }
    if (isNode(content)) Object.assign(content, { viewModel });
    return content as Rendered;
  };
  if (typeof view !== 'function') return bind(view);
  if (isElementClass(view)) return bind(new view());

  const callView = () => (view as (context: object) => unknown)({ ...context, viewModel });
  const follow = (content: unknown) => {
    if (isTemplateResult(content)) rerenderOnChange(viewModel, callView, context);
    return bind(content);
  };
  const content = callView();
  return isThenable(content) ? content.then(follow) : follow(content);
}
