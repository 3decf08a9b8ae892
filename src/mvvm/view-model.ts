import type { PopupOutcome } from '../shared/outcome.js';
import { ObservableObject } from './observable-object.js';

/**
 * The state and logic of a page or popup. Its hooks may be async, and run one at a time: `onViewNavigated`, then
 * `onViewAppearing` and `onViewDisappearing` in turn, then `onViewRemoved`.
 */
export class ViewModel extends ObservableObject {
  /** True while a command or hook is running. If you set it yourself, it stays set until you clear it. */
  isBusy = false;
  /** The page's heading, and the popup's name. */
  title = '';
  /** An icon for the view to display. The library does not use it. */
  icon = '';

  /** Receives the data that was pushed. The view is shown only after this finishes. If it fails, the push rejects. */
  onViewNavigated?(data: never): unknown;
  /** Runs when the view has been shown, or the page above it has been popped. */
  onViewAppearing?(): unknown;
  /** Runs when the view is closing, or another page has covered it. */
  onViewDisappearing?(): unknown;
  /** Runs when the view has been removed, or the push has ended before the view was shown. */
  onViewRemoved?(): unknown;
  /** Return `false` to keep the view open, if the dismissal is one that can be prevented. May be async. */
  canDismiss?(outcome: PopupOutcome): unknown;
}

/** @internal For each view model that has been pushed, the function that dismisses its view with a result. */
export const dismissers = new WeakMap<ViewModel, (result: unknown) => void>();

/** A view model that answers its caller with a `T`, from a popup or a page. */
export class PopupViewModel<T = void> extends ViewModel {
  /**
   * Resolves the caller's `pushAsync` with `result`, and closes the view. Any pages that cover it stay. Does nothing if
   * the view model has not been pushed, or has already been dismissed.
   */
  dismiss(result?: T): void {
    dismissers.get(this)?.(result);
  }

  override canDismiss?(outcome: PopupOutcome<T>): unknown;
}

/** What the view model `VM` answers with. */
export type ResultOf<VM> = VM extends { dismiss(result?: infer T): void } ? T : unknown;

/** The data that `VM` is pushed with: what its `onViewNavigated` takes. */
export type DataOf<VM> = VM extends { onViewNavigated(data: infer D): unknown } ? D : undefined;
