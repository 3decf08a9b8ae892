import { takeControl, type Controlled, type Controlling, type PopupHandle } from '../shared/attach-controller.js';

/** A `controller` for a showing that a ready-made popup makes, which stands between that and the caller's own. */
export function relayTo(onShowing: Controlling[typeof takeControl]): PopupHandle & Controlling {
  let target: Controlled | undefined;
  return {
    dismiss: (result) => target?.dismiss(result),
    [takeControl](showing, pending) {
      target = showing;
      return onShowing(showing, pending);
    },
  };
}
