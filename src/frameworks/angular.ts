import {
  ApplicationRef,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  NgZone,
  reflectComponentType,
  signal,
  untracked,
  type InputSignalWithTransform,
  type Signal,
  type Type,
} from '@angular/core';
import type { ObservableObject } from '../mvvm/observable-object.js';
import type { PopupContent } from '../show/content.js';
import type { DismissResult } from './tags.js';

/** A component's members as they are set: a signal input by the type that it accepts. */
type InputsOf<C> = {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the read type has to be matched, though it is not wanted
  [Name in keyof C]: C[Name] extends InputSignalWithTransform<infer _, infer Accepted> ? Accepted : C[Name];
};

/**
 * Turns a component into a popup source. An input named `dismiss` gets that function. The popup is the component's host
 * element, so its top-level elements can take `slot="header"` and `slot="footer"`.
 *
 * It injects from `injector`. That is the current one by default, so outside an injection context pass your own.
 */
export function angularContent<C>(
  component: Type<C>,
  inputs: NoInfer<Partial<Omit<InputsOf<C>, 'dismiss'>>> = {},
  injector: Injector = inject(Injector),
): PopupContent<DismissResult<InputsOf<C>>> {
  // A popup that had to wait gets its turn from a listener that Zone.js does not know as the app's.
  return ({ container, dismiss }) =>
    injector.get(NgZone).run(() => {
      const environmentInjector = injector.get(EnvironmentInjector);
      const ref = createComponent(component, {
        environmentInjector,
        elementInjector: injector,
        hostElement: container,
      });
      try {
        const declared = reflectComponentType(component)?.inputs ?? [];
        for (const [name, value] of Object.entries({ ...inputs, dismiss })) {
          const input = declared.find(({ propName }) => propName === name);
          if (input || name !== 'dismiss') ref.setInput(input?.templateName ?? name, value);
        }
        environmentInjector.get(ApplicationRef).attachView(ref.hostView);
        ref.changeDetectorRef.detectChanges(); // Now, so that the popup can be measured and focused.
      } catch (error) {
        ref.destroy();
        throw error;
      }
      return () => ref.destroy();
    });
}

/** Gives a signal of a view model that fires when it changes. Call it in an injection context. */
export function viewModelSignal<VM extends ObservableObject>(viewModel: VM): Signal<VM> {
  const state = signal(viewModel, { equal: () => false });
  inject(DestroyRef).onDestroy(viewModel.subscribe(() => untracked(() => state.set(viewModel))));
  return state.asReadonly();
}
