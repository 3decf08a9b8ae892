/** What a showing calls on the platform, at one step or another. */
export const platformCalls = {
  showModal: HTMLDialogElement.prototype,
  focus: HTMLElement.prototype,
  assignedElements: HTMLSlotElement.prototype,
  getAnimations: Element.prototype,
  replaceSync: CSSStyleSheet.prototype,
  observe: MutationObserver.prototype,
  hidePopover: HTMLElement.prototype,
};

/** Makes a method throw at one call, after `skipped` others. Gives a function that mends it, and says if it threw. */
export function breakOnce(name, skipped, error) {
  const owner = platformCalls[name];
  const original = owner[name];
  let calls = 0;
  owner[name] = function (...args) {
    if (calls++ === skipped) throw error;
    return original.apply(this, args);
  };
  return () => {
    owner[name] = original;
    return calls > skipped;
  };
}
