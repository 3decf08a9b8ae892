import { pickOptions } from '../shared/check-options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { ToastOptions } from '../toast/options.js';
import { checkToastOptions, readToastButtons, sharedToastOptionNames } from '../toast/read-options.js';
import { FakeView } from './fake-view.js';
import { recordedAction, type Call } from './script.js';

/** @internal A toast with no DOM. It runs the action of the button that is pressed, and stays if that fails. */
export function fakeToast(call: Call): FakeView {
  const optionsNow = (): ToastOptions => call.options ?? {};
  const { signal, controller } = optionsNow();
  let buttons = readToastButtons(optionsNow().buttons);

  const findAction = ({ reason, result }: PopupOutcome) => {
    const pressed = reason === 'dismiss' ? buttons.find(({ value }) => value === result) : undefined;
    return recordedAction(call, pressed?.action, result);
  };
  const view = new FakeView({ signal, findAction });
  view.attachController(controller, {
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
