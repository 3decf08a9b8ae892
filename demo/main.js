import { element } from './element.js';
import { mountExample } from './example.js';
import * as inbox from './inbox/inbox.js';
import * as playground from './playground/playground.js';
import * as intro from './sections/intro.js';

/** In page order. Each exports an `id`, a `title`, a `summary` in HTML, and what `mountExample` takes. */
const sections = await Promise.all([
  import('./sections/ready-made.js'),
  import('./sections/login.js'),
  import('./sections/loader.js'),
  import('./sections/queued.js'),
  import('./sections/view-model.js'),
  import('./sections/navigation.js'),
]);

const main = document.querySelector('main');

/** Adds a section with its heading, and a link to it in the contents. */
function addTask({ id, title, summary }) {
  document.querySelector('.contents').append(element('a', { href: `#${id}` }, title));
  const heading = [element('h2', {}, title), element('p', { className: 'summary', innerHTML: summary })];
  return main.appendChild(element('section', { id, className: 'task' }, ...heading));
}

mountExample(document.querySelector('#intro'), intro);
inbox.mount(addTask(inbox));
const playgroundMounted = playground.mount(addTask(playground));
for (const section of sections) mountExample(addTask(section), section);
// The browser looked for the address's fragment before the sections existed.
document.getElementById(location.hash.slice(1))?.scrollIntoView();

await playgroundMounted;
main.removeAttribute('aria-busy');
