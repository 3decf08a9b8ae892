/**
 * Runs in a page before its scripts. Makes `hooks()` tell how many observations have been started, how many timers are
 * pending, and how many listeners have been added to anything but an element or its shadow root.
 */
export function countHooks() {
  let added = 0;
  const timers = new Set();
  const wrap = (owner, name, wrapper) => {
    const original = owner[name];
    owner[name] = function (...args) {
      return wrapper(original.bind(this), args, this ?? window);
    };
  };

  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', (observe, args) => (added++, observe(...args)));
  }
  wrap(EventTarget.prototype, 'addEventListener', (add, args, target) => {
    const isLocal = target instanceof Node && ![document, document.documentElement, document.body].includes(target);
    if (!isLocal) added++;
    return add(...args);
  });
  for (const kind of ['Timeout', 'Interval']) {
    wrap(window, `set${kind}`, (set, [action, ...args]) => {
      const timer = set(() => (kind === 'Timeout' && timers.delete(timer), action()), ...args);
      timers.add(timer);
      return timer;
    });
    wrap(window, `clear${kind}`, (clear, [timer]) => (timers.delete(timer), clear(timer)));
  }
  window.hooks = () => added + timers.size;
}
