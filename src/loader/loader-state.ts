import { checkUpdate } from '../shared/check-options.js';
import { Dismissible } from '../shared/dismissible.js';
import { outcomeOf } from '../shared/outcome.js';
import type { Task } from '../task/task.js';
import { checkFrame } from '../ui/check-frame.js';
import type { LoaderOptions } from './options.js';
import { loaderOptionNames } from './read-loader-options.js';

/** A task, whatever the type of its value. */
export type LoaderTask = Omit<Task<unknown>, 'run'>;

/** What the parts of one loader share. */
export interface LoaderState {
  /** The call's options, with any updates from its controller. */
  options: LoaderOptions;
  readonly task: LoaderTask;
  /** Aborts when the loader must leave the screen, which may be some time after the task has finished. */
  readonly untilHidden: AbortSignal;
  /** Ends the wait for `minDuration`, because the user wants the loader of a finished task gone. */
  hideNow(): void;
}

/** Checks the argument of `controller.update()`, and stores and returns the changes that a loader can take. */
export function updateLoaderState(state: LoaderState, given: LoaderOptions): LoaderOptions {
  const changes = checkUpdate(given, loaderOptionNames(state.options));
  checkFrame(changes);
  state.options = { ...state.options, ...changes };
  if ('message' in changes) state.task.clearProgressMessage();
  return changes;
}

/** Cancels a loader that has no popup. A popup would call `beforeDismiss` itself, so this class does it instead. */
export class Cancellation extends Dismissible {
  readonly #state: LoaderState;

  constructor(state: LoaderState) {
    super();
    this.#state = state;
  }

  /** Cancels the task if `beforeDismiss` agrees. `value` is what a controller answers with. */
  request(reason: 'dismiss' | 'escape', value?: unknown): void {
    const { options, task, untilHidden } = this.#state;
    if (untilHidden.aborted) return;
    if (task.untilFinished.aborted) return this.#state.hideNow();
    void this.decide({ guards: [() => options.beforeDismiss?.(outcomeOf(reason, value))] }, (isAllowed) => {
      if (!isAllowed) return;
      this.end(reason);
      task.dismiss(value);
    });
  }
}
