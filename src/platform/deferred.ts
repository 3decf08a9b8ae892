/** A promise that is settled from outside. It can go when Safari 17.4, with `Promise.withResolvers`, is the oldest. */
export class Deferred<T> {
  resolve: (value: T | PromiseLike<T>) => void = () => undefined;
  /** Takes any cause, since it is often the user's own and is passed on untouched. */
  reject: (cause: unknown) => void = () => undefined;
  readonly promise = new Promise<T>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });
}
