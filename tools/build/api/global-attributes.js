/** The attributes that any link, button or form may have. They belong to no class, so no doc block describes them. */
export const globalAttributes = [
  {
    name: 'data-popup-confirm',
    description: 'A question to ask before this link, button or form acts. It needs `awaitable-popup/html`.',
  },
  { name: 'data-popup-confirm-title', description: "The question's heading. Default: none." },
  { name: 'data-popup-confirm-affirmative', description: 'The label of the button that confirms. Default: "OK".' },
  { name: 'data-popup-confirm-negative', description: 'The label of the button that cancels. Default: "Cancel".' },
  {
    name: 'data-popup-confirm-destructive',
    description: 'Colours the confirming button as a warning, and focuses the other one first. Default: false.',
    type: { text: 'boolean' },
  },
  {
    name: 'data-popup-clear',
    description:
      'Empties the element with this id when the control is pressed. Default: the popup that `data-popup-show` names.',
  },
];
