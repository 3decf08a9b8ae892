/** Where the tab stands: on our spare entry, on the app's entry that the spare is a copy of, or on neither. */
export type Place = 'spare' | 'base' | 'elsewhere';

/** A move through the history, as a `popstate` event reports one. */
export interface Move {
  /** It went between a spare and its base, or we made it, so the app need not hear of it. */
  isOurs: boolean;
  /** It went back, and we did not make it. */
  isBack: boolean;
}

/** One way of knowing where the tab stands, and of moving it. */
export interface Entries {
  readonly place: Place;
  /** Whether Back, too, takes the app's address and state from the spare to its base. */
  readonly carriesOnBack: boolean;
  /** Pushes a copy of the current entry. If the browser refuses, the place is `elsewhere`. */
  pushSpare(): void;
  /** Goes between the spare and its base, taking the app's address and state along. A push by the app meanwhile wins. */
  goTo(place: 'spare' | 'base'): Promise<void>;
  /** What the `popstate` that is being dispatched reports. Nothing, for a link to a fragment. */
  readMove(): Move | undefined;
}

/** How long to wait for a move, in ms. Another navigation may cancel it with no event. */
export const longestMove = 1000;
