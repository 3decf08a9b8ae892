import { pickOptions } from '../shared/check-options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { ToastOptions } from '../toast/options.js';
import { checkToastOptions, readToastButtons, sharedToastOptionNames } from '../toast/read-options.js';
import { FakeView } from './fake-view.js';
import type { Call } from './script.js';

/** @internal A toast with no DOM. It runs the action of the button that is pressed, and stays if that fails. */
export function fakeToast(call: Call): FakeView {
  const optionsNow = (): ToastOptions => call.options ?? {};
  const { signal = new AbortController().signal, controller } = optionsNow();
  let buttons = readToastButtons(optionsNow().buttons);

  const press = async ({ reason, result }: PopupOutcome) => {
    try {
      if (reason === 'dismiss') await buttons.find(({ value }) => value === result)?.action?.(result, { signal });
      return true;
    } catch (error) {
      call.error = error;
      return false;
    }
  };
  const view = new FakeView({ signal, beforeDismiss: press });
  view.obey(controller, {
    dismiss: (result) => view.end('dismiss', result),
    update(changes: { message?: unknown }) {
      checkToastOptions('controller.update', changes, [...sharedToastOptionNames, 'message']);
      call.message = changes.message ?? call.message;
      call.options = { ...call.options, ...pickOptions(changes, sharedToastOptionNames) };
      buttons = readToastButtons(optionsNow().buttons);
    },
  });
  return view;
}
