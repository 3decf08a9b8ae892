import { unmasked } from './dom/unmasked.js';

/** Whether this is jsdom or happy-dom, as in an app's unit tests. */
export function isSimulatedDom(): boolean {
  return /\b(jsdom|HappyDOM)\//.test(unmasked(document).defaultView?.navigator.userAgent ?? '');
}
