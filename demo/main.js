import { element } from './element.js';
import { mountExample } from './example.js';
import * as intro from './sections/intro.js';

/** In page order. Each exports an `id`, a `title`, a `summary` in HTML, and what `mountExample` takes. */
const sections = await Promise.all([
  import('./sections/ready-made.js'),
  import('./sections/login.js'),
  import('./sections/loader.js'),
  import('./sections/centred.js'),
  import('./sections/anchored.js'),
  import('./sections/sized.js'),
  import('./sections/queued.js'),
  import('./sections/nested.js'),
  import('./sections/guard.js'),
  import('./sections/form.js'),
  import('./sections/checkout.js'),
  import('./sections/view-model.js'),
  import('./sections/navigation.js'),
  import('./sections/markup-only.js'),
]);

const main = document.querySelector('main');
mountExample(document.querySelector('#intro'), intro);

for (const section of sections) {
  const { id, title, summary } = section;
  const task = element(
    'section',
    { id, className: 'task' },
    element('h2', {}, title),
    element('p', { className: 'summary', innerHTML: summary }),
  );
  main.append(task);
  mountExample(task, section);
  document.querySelector('.contents').append(element('a', { href: `#${id}` }, title));
}

main.removeAttribute('aria-busy');
// The browser looked for the address's fragment before the sections existed.
document.getElementById(location.hash.slice(1))?.scrollIntoView();
