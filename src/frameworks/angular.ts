import * as ng from '@angular/core';
import type { Injector, InputSignalWithTransform, Signal, Type } from '@angular/core';
import type { ObservableObject } from '../mvvm/observable-object.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';
import type { PopupContent } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { requireVersion } from './require-version.js';
import { showForCaller } from './show-for-caller.js';
import type { DismissResult } from './tags.js';

export type { DismissResult };

/** The types that can be assigned to a component's members. For a signal input, that is the type it accepts. */
export type InputsOf<C> = {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the read type must be matched, but is not used
  [Name in keyof C]: C[Name] extends InputSignalWithTransform<infer _, infer Accepted> ? Accepted : C[Name];
};

const checkVersion = () => requireVersion('Angular', '18', ng.VERSION.full);

// A component's host styles would give the popup a box in the page. An `!important` rule inside the popup's shadow root
// overrides them all.
const withoutBox = ':host { display: contents !important }';

/**
 * Turns a component into a popup source. An input named `dismiss` receives the function that dismisses the popup. The
 * popup is the component's host element, so its top-level elements can take `slot="header"` and `slot="footer"`.
 *
 * The component injects from `injector`. The default is the current injector, so pass your own outside an injection
 * context.
 */
export function angularContent<C>(
  component: Type<C>,
  inputs: NoInfer<Partial<Omit<InputsOf<C>, 'dismiss'>>> = {},
  injector: Injector = ng.inject(ng.Injector),
): PopupContent<DismissResult<InputsOf<C>>> {
  checkVersion();
  // A popup that had to wait is opened from a listener outside Angular's zone, so enter the zone again.
  return ({ container, dismiss }) =>
    injector.get(ng.NgZone).run(() => {
      const environmentInjector = injector.get(ng.EnvironmentInjector);
      const ownClasses = [...container.classList];
      const ref = ng.createComponent(component, {
        environmentInjector,
        elementInjector: injector,
        hostElement: container,
      });
      container.classList.add(...ownClasses); // Angular overwrote them with the component's host classes.
      if (container.shadowRoot) adoptStyles(container.shadowRoot, withoutBox);
      try {
        const declared = ng.reflectComponentType(component)?.inputs ?? [];
        for (const [name, value] of Object.entries({ ...inputs, dismiss })) {
          const input = declared.find(({ propName }) => propName === name);
          if (input || name !== 'dismiss') ref.setInput(input?.templateName ?? name, value);
        }
        environmentInjector.get(ng.ApplicationRef).attachView(ref.hostView);
        ref.changeDetectorRef.detectChanges(); // Render now, so that the popup can be measured and focused.
      } catch (error) {
        ref.destroy();
        throw error;
      }
      return () => ref.destroy();
    });
}

/**
 * Returns a function that shows a component in a popup and resolves with the outcome. Call it in an injection context.
 * The component injects what the caller can, and an input named `dismiss` receives the function that dismisses the
 * popup. A call's options override the ones given here. When the caller is destroyed, its popups end as `removed`.
 */
export function injectPopup<C>(
  component: Type<C>,
  options?: PopupOptions<DismissResult<InputsOf<C>>>,
): (
  inputs?: Partial<Omit<InputsOf<C>, 'dismiss'>>,
  options?: PopupOptions<DismissResult<InputsOf<C>>>,
) => Promise<PopupOutcome<DismissResult<InputsOf<C>>>> {
  checkVersion();
  ng.assertInInjectionContext(injectPopup);
  const injector = ng.inject(ng.Injector);
  const lifetime = new AbortController();
  // Angular destroys views during change detection, where ending a popup would run the app's handlers too early.
  ng.inject(ng.DestroyRef).onDestroy(() => queueMicrotask(() => lifetime.abort()));
  return (inputs, callOptions) =>
    showForCaller(angularContent(component, inputs, injector), { ...options, ...callOptions }, lifetime.signal);
}

/** Returns a signal that holds the view model and notifies on each change to it. Call it in an injection context. */
export function viewModelSignal<VM extends ObservableObject>(viewModel: VM): Signal<VM> {
  checkVersion();
  const state = ng.signal(viewModel, { equal: () => false });
  ng.inject(ng.DestroyRef).onDestroy(viewModel.subscribe(() => ng.untracked(() => state.set(viewModel))));
  return state.asReadonly();
}
