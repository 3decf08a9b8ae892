import { htmx } from './htmx.js';
import { plain } from './plain.js';
import { turbo } from './turbo.js';

/** Each has the markup in which it differs from the others. What they share is in views.js. */
export const versions = [plain, htmx, turbo];
