import {
  askAsync,
  showPopupAsync,
  toastAsync,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Save or discard';
export const hint =
  'Press Compose, type something, then try to leave.';
export const code = [mayLeave, compose];

export const markup = /* HTML */ `
  <app-popup id="compose" size="440" close-button>
    <h3 slot="header">New mail</h3>
    <form id="draft" method="dialog">
      <label>
        Subject <input name="subject" required>
      </label>
      <label>
        Message <textarea name="text"></textarea>
      </label>
      <output id="attached"></output>
    </form>
    <button slot="footer" id="attach">Add a photo</button>
    <button slot="footer" class="popup-affirmative"
      form="draft">Send</button>
  </app-popup>
`;

async function mayLeave({ result }) {
  const form = document.forms.draft;
  const draft = Object.fromEntries(new FormData(form));
  if (result || !(draft.subject || draft.text)) return true;
  const choice = await askAsync('Save this draft?', [
    { label: 'Discard', value: 'drop', destructive: true },
    { label: 'Cancel', value: 'stay' },
    { label: 'Save', value: 'save' },
  ]);
  if (choice === 'save') mailbox.add('Drafts', draft);
  return choice === 'save' || choice === 'drop';
}

export async function compose() {
  document.forms.draft.reset();
  const { result } = await showPopupAsync('compose', {
    beforeDismiss: mayLeave,
  });
  if (!result) return;
  mailbox.add('Sent', result);
  toastAsync('Mail sent', { icon: 'success' });
}
