import {
  askAsync,
  showPopupAsync,
  toastAsync,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Drafts';
export const hint =
  'Press Compose, type something, then press Escape or the browser’s Back. A saved draft opens again from Drafts.';
export const code = [compose, mayLeave, readForm];

export const markup = /* HTML */ `
  <app-popup id="compose" size="440" close-button
    history>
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
  const { result } = await showPopupAsync('compose', {
    beforeDismiss: ({ result }) =>
      Boolean(result) || mayLeave(draft),
  });
  if (!result) return;
  mailbox.send(draft, readForm());
  toastAsync('Mail sent', { icon: 'success' });
}

async function mayLeave(draft) {
  const fields = readForm();
  const isSaved = (name) => fields[name] === draft[name];
  if (Object.keys(fields).every(isSaved)) return true;
  const choice = await askAsync('Save your changes?', [
    { label: 'Discard', value: 'drop', destructive: true },
    { label: 'Cancel', value: 'stay' },
    { label: 'Save', value: 'save' },
  ]);
  if (choice === 'save') {
    mailbox.saveDraft(draft, fields);
    toastAsync('Saved in Drafts');
  }
  return choice === 'save' || choice === 'drop';
}

function readForm() {
  const { subject, text, photo } = document.forms.draft;
  return {
    subject: subject.value,
    text: text.value,
    photo: photo.value,
  };
}
