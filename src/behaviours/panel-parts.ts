/** The elements that make up a popup's panel. */
export interface PanelParts {
  panel: HTMLDialogElement;
  arrow: HTMLElement;
  handle: HTMLElement;
  header: HTMLSlotElement;
  body: HTMLSlotElement;
  footer: HTMLSlotElement;
}
