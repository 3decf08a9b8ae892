import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

const root = new URL('../../', import.meta.url);
const pages = readdirSync(new URL('docs', root))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const proseOf = (url) => readFileSync(url, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** The fragments that GitHub gives a page's headings. */
function fragmentsOf(url) {
  const headings = [...proseOf(url).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
  return headings.map(
    (heading) =>
      `#${heading
        .toLowerCase()
        .replace(/[^\w\- ]/g, '')
        .replaceAll(' ', '-')}`,
  );
}

function linksOf(page) {
  const url = new URL(page, root);
  const links = [...proseOf(url).matchAll(/\]\(([^)\s]+)\)/g)].map(([, href]) => new URL(href, url));
  return links.filter(({ protocol }) => protocol === 'file:');
}

it('every link in the manual leads to a file, and to one of its headings', () => {
  const files = ['README.md', ...pages];
  const links = files.flatMap(linksOf);
  const fragments = new Map(files.map((page) => [new URL(page, root).pathname, fragmentsOf(new URL(page, root))]));
  const isSound = (link) => (link.hash ? fragments.get(link.pathname)?.includes(link.hash) : existsSync(link));
  assert.ok(links.length > 100, `Only ${links.length} links were found.`);
  assert.deepEqual(links.filter((link) => !isSound(link)).map(String), []);
});

it("the README's index links to every page of the manual", () => {
  const linked = linksOf('README.md').map(({ pathname }) => pathname);
  assert.deepEqual(
    pages.filter((page) => !linked.includes(new URL(page, root).pathname)),
    [],
  );
});
