/** The elements that make up a popup's panel. */
export interface PanelParts {
  panel: HTMLDialogElement;
  /** All of the panel but its arrow and its backdrop. */
  frame: HTMLElement;
  close: HTMLButtonElement;
  countdown: HTMLElement;
  arrow: HTMLElement;
  handle: HTMLElement;
  header: HTMLSlotElement;
  body: HTMLSlotElement;
  footer: HTMLSlotElement;
}
