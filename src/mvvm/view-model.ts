import type { PopupOutcome } from '../shared/outcome.js';
import { ObservableObject } from './observable-object.js';

/**
 * The state and logic of a page or popup. Its hooks may be async, and run one at a time: `onViewNavigated`, then
 * `onViewAppearing` and `onViewDisappearing` in turn, then `onViewRemoved`.
 */
export class ViewModel extends ObservableObject {
  /** A command or hook is at work. If you set it yourself, it stays set until you clear it. */
  isBusy = false;
  /** The page's heading, and the popup's name. */
  title = '';
  /** For the view to show as it likes. */
  icon = '';

  /** Takes the data it was pushed with. The view waits for it; if it fails, the push rejects. */
  onViewNavigated?(data: never): unknown;
  /** The view has been shown, or the page above it popped. */
  onViewAppearing?(): unknown;
  /** The view is leaving, or a page has covered it. */
  onViewDisappearing?(): unknown;
  /** The view is gone for good, or will never show. */
  onViewRemoved?(): unknown;
  /** Giving `false` keeps the view against a dismissal that can be vetoed. May be async. */
  canDismiss?(outcome: PopupOutcome): unknown;
}

/** @internal How each view model that has been pushed answers its caller. */
export const dismissers = new WeakMap<ViewModel, (result: unknown) => void>();

/** A view model that answers its caller with a `T`, from a popup or a page. */
export class PopupViewModel<T = void> extends ViewModel {
  /**
   * Answers the caller, and then the view leaves; the pages that cover it stay. Does nothing when there is no caller,
   * or it has been answered.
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
