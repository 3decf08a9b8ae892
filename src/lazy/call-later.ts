import { isObject } from '../platform/is-object.js';
import { anchorOfEvent, isEvent } from '../shared/settings/anchor-of-event.js';
import type { CallQueue, LazyCall } from './call-queue.js';
import type { Chunk } from './chunk.js';

/** The options that matter before a function has loaded. */
export type EarlyOptions = Pick<LazyCall<unknown>, 'signal' | 'controller'> & { anchor?: unknown };

/**
 * Copies a call's options, so that they are those of the moment of the call. An event that is given as the anchor is
 * read now, because the browser clears its path once it has been dispatched.
 */
export function copyOptions<Options extends EarlyOptions>(options: Options): Options {
  const { anchor } = options;
  return isObject(anchor) && isEvent(anchor) ? { ...options, anchor: anchorOfEvent(anchor) ?? anchor } : { ...options };
}

interface LazyFunction<Module, Name> {
  chunk: Chunk<Module>;
  name: Name;
  queue: CallQueue;
  /** The index of the `options` parameter. Default: 1. */
  optionsAt?: number;
  /** The other chunks that a call needs. */
  needs?: (options: unknown, firstArgument: unknown) => Chunk[];
  /** What the function resolves with when its popup ends with the reason `close`. Each call gets a copy. */
  closedResult: unknown;
}

/** Returns a function with the same type as one that a chunk exports, which loads that chunk at its first call. */
export function callLater<
  Module extends Record<Name, (...parameters: never[]) => Promise<unknown>>,
  Name extends string,
>({ chunk, name, queue, optionsAt = 1, needs, closedResult }: LazyFunction<Module, Name>): Module[Name] {
  const call = async (...parameters: unknown[]) => {
    const given = parameters[optionsAt];
    // Anything else is passed on as it is, for the real function to read or to warn about.
    const options: EarlyOptions | undefined = isObject(given) && !Array.isArray(given) ? copyOptions(given) : undefined;
    if (options) parameters[optionsAt] = options;
    return queue.add({
      chunks: [chunk, ...(needs?.(options, parameters[0]) ?? [])],
      signal: options?.signal,
      controller: options?.controller,
      closedResult: isObject(closedResult) ? { ...closedResult } : closedResult,
      run: () => chunk.exports[name](...(parameters as never[])),
    });
  };
  return call as unknown as Module[Name];
}
