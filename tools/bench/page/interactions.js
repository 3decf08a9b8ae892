import { frameWhere } from './events.js';

/** The browser reports no interaction that is shorter than this, in ms. */
const threshold = 16;

/** Starts watching for the next click. The result gives its time to the next paint, as INP counts it. */
export function watchInteraction() {
  const start = performance.now();
  const clicks = performance.eventCounts.get('click');
  const entries = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: 'event', durationThreshold: threshold });
  return async () => {
    // A click is counted once its frame has reached the screen.
    await frameWhere(() => performance.eventCounts.get('click') > clicks);
    entries.push(...observer.takeRecords());
    observer.disconnect();
    const own = entries.filter(({ interactionId, startTime }) => interactionId && startTime >= start);
    return Math.max(threshold, ...own.map(({ duration }) => duration));
  };
}
