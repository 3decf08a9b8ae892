import type { TemplateResult } from 'lit';
import type { AppPopup } from '../core/elements/app-popup.js';
import { checkClass, wrongUse } from '../mvvm/checks.js';
import type { Class } from '../mvvm/container.js';
import type { ResultOf, ViewModel } from '../mvvm/view-model.js';
import type { PopupContext, Rendered } from '../shared/content.js';
import { PopupError } from '../shared/errors.js';

/** What a view function is given: a content function's context, and the view model. */
export interface ViewContext<VM> extends PopupContext<ResultOf<VM>> {
  viewModel: VM;
}

/**
 * Any popup source, or a custom element's class. A class that extends `AppPopup` is used as the popup itself. An
 * element gets a `viewModel` property. A function that returns a Lit template runs again whenever the view model
 * changes.
 */
export type View<VM> =
  | ((context: ViewContext<VM>) => Rendered | PromiseLike<Rendered>)
  | (new () => HTMLElement & { viewModel?: VM | undefined })
  | AppPopup<ResultOf<VM>>
  | (Node & { showAsync?: never; viewModel?: VM | undefined })
  | TemplateResult
  | string;

/** `ItemDetailViewModel` gives `item-detail-page`. */
function defaultConvention({ name }: Class<ViewModel>): string {
  const words = name.replace(/ViewModel$/, '').replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-');
  return `${words.toLowerCase()}-page`;
}

/** Finds the view for a view model: the one that was registered, or else a custom element named by convention. */
export class ViewLocator {
  readonly #views = new Map<unknown, unknown>();
  readonly #convention: (type: Class<ViewModel>) => string;

  /**
   * `convention` returns the tag name for a view model's class. By default, `ItemDetailViewModel` maps to
   * `<item-detail-page>`.
   */
  constructor({ convention = defaultConvention }: { convention?: (type: Class<ViewModel>) => string } = {}) {
    this.#convention = convention;
  }

  register<VM extends ViewModel>(type: Class<VM>, view: View<NoInfer<VM>>): this {
    checkClass('The view model to register', type);
    if (!view) throw wrongUse(`The view of ${type.name}`, view, 'Give a function, an element or its class, or an id.');
    this.#views.set(type, view);
    return this;
  }

  /** @internal */
  locate(viewModel: ViewModel): unknown {
    const type = viewModel.constructor as Class<ViewModel>;
    if (this.#views.has(type)) return this.#views.get(type);
    const tag = this.#convention(type);
    const element = customElements.get(tag);
    if (element) return element;
    throw new PopupError(
      'not-found',
      `${type.name} has no view: none is registered, and <${tag}> is not defined. Define that, or call views.register. ` +
        'If your build minifies class names, the convention cannot work, so register every view.',
    );
  }
}
