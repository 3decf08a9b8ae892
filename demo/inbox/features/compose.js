import {
  askAsync,
  showPopupAsync,
  toastAsync,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Drafts';
export const hint =
  'Press Compose, type something, then press Escape or the browser’s Back. A saved draft opens again from Drafts.';
export const code = [compose, mayLeave, isSaved, readForm];

export const markup = /* HTML */ `
  <app-popup id="compose" size="440" close-button
    history when-suspended="dim">
    <h3 slot="header">New mail</h3>
    <form id="draft" method="dialog">
      <label>
        Subject <input name="subject" required
          pattern=".*\\S.*" title="Type more than spaces.">
      </label>
      <label>
        Message <textarea name="text"></textarea>
      </label>
      <p id="attached">
        <output name="photo"></output>
        <button type="button" id="detach">Remove</button>
      </p>
    </form>
    <button slot="footer" id="attach">Add a photo</button>
    <button slot="footer" class="popup-affirmative"
      form="draft">Send</button>
  </app-popup>
`;

export async function compose(
  draft = { subject: '', text: '', photo: '' },
) {
  const { elements } = document.forms.draft;
  for (const name of ['subject', 'text', 'photo']) {
    elements[name].value = draft[name];
  }
  // The browser asks before a reload or closing the tab.
  const warn = (event) =>
    isSaved(draft) || event.preventDefault();
  addEventListener('beforeunload', warn);
  const { result } = await showPopupAsync('compose', {
    beforeDismiss: ({ result }) =>
      Boolean(result) || mayLeave(draft),
  });
  removeEventListener('beforeunload', warn);
  if (!result) return;
  mailbox.send(draft, readForm());
  toastAsync('Mail sent', { icon: 'success' });
}

async function mayLeave(draft) {
  if (isSaved(draft)) return true;
  const choice = await askAsync('Save your changes?', [
    { label: 'Discard', value: 'drop', destructive: true },
    { label: 'Cancel', value: 'stay' },
    { label: 'Save', value: 'save' },
  ]);
  if (choice === 'save') {
    mailbox.saveDraft(draft, readForm());
    toastAsync('Saved in Drafts');
  }
  return choice === 'save' || choice === 'drop';
}

function isSaved(draft) {
  return Object.entries(readForm()).every(
    ([name, value]) => value === draft[name],
  );
}

function readForm() {
  const { subject, text, photo } = document.forms.draft;
  return {
    subject: subject.value,
    text: text.value,
    photo: photo.value,
  };
}
