import 'awaitable-popup/drag';
import { load, store } from '../storage.js';

export const title = 'Tool panel';
export const hint =
  'Press Notes. Drag the panel by its title and pull its edges, with awaitable-popup/drag. Back closes it, and the text is kept.';
export const code = [keepNotes];

export const markup = /* HTML */ `
  <app-popup id="notes" size="300 240" close-button
    modeless light-dismiss="escape" movable resizable
    history>
    <h3 slot="header">Notes</h3>
    <textarea aria-label="Notes"
      placeholder="Write something down"></textarea>
  </app-popup>
`;

export function keepNotes(textarea) {
  textarea.value = load('notes') ?? '';
  textarea.oninput = () => store('notes', textarea.value);
}
