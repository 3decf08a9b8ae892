import { element } from '../element.js';
import * as attach from './features/attach.js';
import * as compose from './features/compose.js';
import * as drawer from './features/drawer.js';
import * as filter from './features/filter.js';
import * as help from './features/help.js';
import * as menu from './features/menu.js';
import * as notes from './features/notes.js';
import * as options from './features/options.js';
import * as search from './features/search.js';
import * as sheet from './features/sheet.js';
import * as task from './features/task.js';
import * as undo from './features/undo.js';
import * as wizard from './features/wizard.js';
import { mailbox } from './mailbox.js';
import { tour } from './tour.js';
import { mountView } from './view.js';

export const id = 'inbox';
export const title = 'An inbox';
export const summary = `Menus, toasts, panels and questions in one small app. Use any control, and the code that it ran
  comes up. For an app in view models, see <a href="demo/trips/index.html">a sign-in and a wizard</a>.`;

/** Each exports a `title`, a `hint`, and its `markup`, the functions that are its `code`, or both. */
const features = { menu, options, help, search, undo, task, filter, drawer, sheet, compose, attach, notes, wizard };

function markFolder() {
  for (const button of document.querySelectorAll('#folders nav > button')) {
    button.setAttribute('aria-current', button.dataset.popupDismiss === mailbox.folder);
  }
}

/** Builds the app and its tour in `parent`, which must be in the document. */
export function mount(parent) {
  const app = element('div', { className: 'app' });
  const { view, turnTo } = tour(features);
  const markup = Object.values(features).map((feature) => feature.markup ?? '');
  parent.append(
    element('div', { className: 'example inbox' }, app, view),
    element('div', { innerHTML: markup.join('') }),
  );
  mountView(app);
  mailbox.addEventListener('change', markFolder);
  markFolder();

  const list = app.querySelector('#mails');
  menu.watchRows(list);
  filter.watchFilters(parent.querySelector('#filters form'));
  attach.watchAttach(parent.querySelector('#compose'));
  notes.keepNotes(parent.querySelector('#notes textarea'));
  const optionsButton = app.querySelector('[data-feature=options]');
  options.watchOptions(optionsButton);

  function follow({ target }) {
    const control = target.closest('[data-feature]');
    if (control) turnTo(control.dataset.feature);
  }
  app.addEventListener('click', follow, { capture: true });
  optionsButton.addEventListener('keydown', ({ key }) => /^Arrow(Up|Down)$/.test(key) && turnTo('options'));
  // A long press or the menu key opens a row's menu too, and neither makes a click.
  const followMenu = ({ target }) => list.contains(target.opener) && target.matches('[data-menu]') && turnTo('menu');
  document.addEventListener('opened', followMenu, { capture: true });
  parent.querySelector('#attach').addEventListener('click', () => turnTo('attach'));
}
