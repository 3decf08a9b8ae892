export function once(target, type, options) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { ...options, once: true }));
}

/** Resolves when the main thread has finished the next frame in which `isReady` holds. */
export function frameWhere(isReady = () => true) {
  return new Promise((resolve) => {
    // The most urgent kind of task, so that nothing which a contender has put off can come between.
    const check = () =>
      isReady() ? scheduler.postTask(resolve, { priority: 'user-blocking' }) : requestAnimationFrame(check);
    requestAnimationFrame(check);
  });
}
