/** Resolves in a later task, so after every promise callback that is due. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
