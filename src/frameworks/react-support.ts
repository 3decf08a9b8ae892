import * as React from 'react';
import { hasDocument } from '../platform/document.js';
import { requireVersion } from './require-version.js';

export function checkVersion(): void {
  requireVersion('React', '18', React.version);
}

/** `useLayoutEffect`, without React 18's warning about it on a server, where no effect runs anyway. */
export function useBrowserLayoutEffect(effect: React.EffectCallback, dependencies?: React.DependencyList): void {
  const useEffect = hasDocument() ? React.useLayoutEffect : React.useEffect;
  useEffect(effect, dependencies);
}

/** Holds the value of the last render that was committed, for listeners and callbacks that outlive a render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = React.useRef(value);
  React.useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
