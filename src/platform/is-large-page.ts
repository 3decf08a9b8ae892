import { unmasked } from './dom/unmasked.js';

/** Recalculating the styles of this many elements takes about as long as a frame. */
const manyElements = 3000;

/** Whether a change that restyles the whole page would hold up a paint. Shadow roots are not counted. */
export function isLargePage(): boolean {
  return unmasked(document).getElementsByTagName('*').item(manyElements) !== null;
}
