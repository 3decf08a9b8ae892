import { showPopupAsync } from 'awaitable-popup';
import 'awaitable-popup/pages';
import { Container, PopupService } from 'awaitable-popup/mvvm';
import {
  command,
  createNavigationService,
  createPopupService,
  ViewLocator,
} from 'awaitable-popup/services';
import { html } from 'lit';
import {
  NoteStore,
  NotesViewModel,
  NoteViewModel,
} from '../view-models/notes.js';

export const id = 'navigation';
export const title = 'List to detail';
export const summary = `<a href="demo/view-models/notes.js">View models</a> push each other and await the answer. None of
  them knows of a view.`;

export const markup = /* HTML */ `
  <button id="show-notes">My notes</button>

  <app-popup id="my-notes" size="340 auto" sheet="600" history close-button>
    <popup-nav id="note-pages"></popup-nav>
  </app-popup>
`;

export function script(log) {
  const row = (open, note) =>
    html`<button ${command(open, note)}>${note}</button>`;
  const listView = ({ viewModel: { notes, open } }) => html`
    <nav>${notes.items.map((note) => row(open, note))}</nav>
    <p ?hidden=${notes.items.length > 0}>There are no notes left.</p>
  `;
  const noteView = ({ viewModel }) => html`
    <p>Written today.</p>
    <button slot="footer" ${command(viewModel.remove)}>Delete</button>
  `;
  const navigation = createNavigationService(
    document.querySelector('#note-pages'),
    {
      views: new ViewLocator()
        .register(NotesViewModel, listView)
        .register(NoteViewModel, noteView),
      resolver: new Container()
        .singleton(NoteStore)
        .factory(PopupService, () => createPopupService()),
    },
  );
  document.querySelector('#show-notes').onclick = async () => {
    navigation.pushAsync(NotesViewModel);
    log(await showPopupAsync('my-notes'));
  };
}
