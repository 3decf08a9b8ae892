import { engine } from './input.js';

const version = Number(/(?:Chrome|Firefox)\/(\d+)/.exec(navigator.userAgent)?.[1]);

/**
 * Whether this is the given engine, at this version or an older one. It is for a fault of an old browser or its driver
 * that no feature test can show, and the version is the newest in which the fault was seen.
 */
export const isEngineUpTo = (name, newest) => engine === name && version <= newest;
