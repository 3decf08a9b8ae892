/**
 * Which history entry is current. `extra` is the entry that we push for the Back button to consume, and `base` is the
 * app's own entry, of which the extra one is a copy.
 */
export type Place = 'extra' | 'base' | 'elsewhere';

/** A traversal of the session history, such as Back or Forward, that a `popstate` event reports. */
export interface Traversal {
  /** True if we started it, or it went between an extra entry and its base. The app should not see it. */
  isOurs: boolean;
  /** True if it went backwards and we did not start it. */
  isBack: boolean;
}

/** Tracks and changes the current history entry. One implementation uses the Navigation API, and one does without. */
export interface Entries {
  readonly place: Place;
  /** Whether the user's Back also copies the app's URL and state from the extra entry to its base, as `goTo` does. */
  readonly copiesStateOnBack: boolean;
  /** Pushes a copy of the current entry. If the browser refuses, `place` is `elsewhere`. */
  pushExtra(): void;
  /**
   * Goes to the extra entry or its base, and copies the app's URL and state to it. If the app pushes an entry
   * meanwhile, the app's entry ends up as the current one.
   */
  goTo(place: 'extra' | 'base'): Promise<void>;
  /** Describes the `popstate` event that is being dispatched. Returns `undefined` if a link to a fragment caused it. */
  readTraversal(): Traversal | undefined;
}

/** How long to wait for a traversal, in ms. Another navigation may cancel it without any event. */
export const traversalTimeout = 1000;
