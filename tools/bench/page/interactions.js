import { frameWhere } from './events.js';

/** The browser reports no interaction that is shorter than this, in ms. */
const threshold = 16;
/** How long a report is waited for once the page is at rest, in ms. It comes only after the frame is on screen. */
const longestWait = 1500;

/** Starts watching for the next click. The result gives its time to the next paint, as INP counts it. */
export function watchInteraction() {
  const start = performance.now();
  const entries = [];
  const isOfClick = ({ name, startTime }) => ['pointerdown', 'pointerup', 'click'].includes(name) && startTime >= start;
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries().filter(isOfClick)));
  observer.observe({ type: 'event', durationThreshold: threshold });
  return async () => {
    const deadline = performance.now() + longestWait;
    await frameWhere(() => entries.some(({ name }) => name === 'click') || performance.now() > deadline);
    observer.disconnect();
    return Math.max(threshold, ...entries.map(({ duration }) => duration));
  };
}
