import { Cancellation, updateLoaderState, type LoaderState } from '../loader/loader-state.js';
import type { LoaderOptions } from '../loader/options.js';
import { loaderOptionNames, readLoaderOptions } from '../loader/read-loader-options.js';
import { attachController } from '../shared/attach-controller.js';
import { checkSignal } from '../shared/check-options.js';
import { Task, type LoaderContext } from '../task/task.js';
import { checkFrame } from '../ui/check-frame.js';
import { checkSettings } from './check-settings.js';
import type { Call } from './script.js';

/** @internal Runs a loader's task with no DOM. `record` gets the call, which then follows a controller's changes. */
export async function runFakeLoader<T>(
  task: ((context: LoaderContext) => T | PromiseLike<T>) | PromiseLike<T>,
  given: LoaderOptions | undefined,
  record: (call: Call) => void,
): Promise<T> {
  const run = new Task('withLoaderAsync', task);
  const options: LoaderOptions = readLoaderOptions(given);
  const call: Call = { kind: 'loader', viewModel: undefined, message: options.message, options: given && options };
  const names = loaderOptionNames(options);
  record(call);
  checkSignal(options.signal);
  checkFrame(options);
  checkSettings(options, names);

  const state: LoaderState = { options, task: run, untilHidden: run.untilFinished, hideNow: () => undefined };
  const cancellation = new Cancellation(state);
  const target = {
    element: undefined,
    dismiss: (value: unknown) => cancellation.request('dismiss', value),
    update(changes: LoaderOptions) {
      checkSettings(updateLoaderState(state, changes), names);
      Object.assign(call, { message: state.options.message, options: state.options });
    },
  };
  const replayEarlyCalls = attachController(options.controller, target, run.untilFinished);
  replayEarlyCalls();
  return run.run(options);
}
