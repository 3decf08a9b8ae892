import type { PopupMessage } from '../shared/options.js';
import type { FrameOptions } from '../ui/options.js';

/** The options of `withLoaderAsync`. */
export interface LoaderOptions extends FrameOptions<unknown> {
  /** Default: "Loading…", in the page's language. */
  message?: PopupMessage;
  /** Lets the user cancel, which aborts the task's signal and rejects with an `AbortError`. Default: false. */
  cancelable?: boolean;
  /** A task that is quicker than this, in ms, shows no loader. Default: 250. */
  delay?: number;
  /** Once shown, the loader stays at least this long, in ms. Default: 500. */
  minDuration?: number;
  /** An element, or its id, to cover and make inert. The rest of the page stays usable. Default: the whole page. */
  region?: Element | string;
}
