import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { compareWithList } from '../../../tools/compat/compare-with-list.js';
import { findNewerFeatures } from '../../../tools/compat/find-newer-features.js';

const prelude = `declare const element: HTMLElement, dialog: HTMLDialogElement, css: (text: TemplateStringsArray) => void;
  export {};`;

/** A line of source for each way of using a feature, by the id that it must be found as. */
const newerUses = {
  'api.Highlight': 'new Highlight();',
  'api.HTMLDialogElement.requestClose': 'dialog.requestClose();',
  'api.Element.setHTMLUnsafe': "(element as Partial<HTMLElement>).setHTMLUnsafe?.('');",
  'api.Element.currentCSSZoom': 'const { currentCSSZoom } = element;',
  'api.Element.ariaBrailleLabel': "Object.assign(element, { ariaBrailleLabel: '' });",
  'api.Element.ariaOwnsElements': "const read = (key: 'id' | 'ariaOwnsElements') => element[key];",
  'api.AbortSignal.any_static': 'AbortSignal.any([]);',
  'api.HTMLElement.showPopover.options_source_parameter': 'const how = { source: dialog }; element.showPopover(how);',
  'api.Element.scrollend_event': "element.addEventListener('scrollend', () => {});",
  'javascript.builtins.Promise.withResolvers': 'Promise.withResolvers();',
  'javascript.builtins.Set.union': 'new Set().union(new Set());',
  'css.properties.scrollbar-gutter': "getComputedStyle(element).scrollbarGutter.startsWith('stable');",
  'css.properties.scrollbar-color': "element.style.setProperty('scrollbar-color', 'red blue');",
  'css.properties.field-sizing': 'css`p { & input { field-sizing: content } }`;',
  'css.properties.justify-content.safe': 'css`p { justify-content: safe center }`;',
  'css.types.color.light-dark': 'css`p { --ink: light-dark(red, blue) }`;',
  'css.types.length.rcap': 'css`p { top: 2rcap }`;',
  'css.selectors.state': "element.matches(':state(on)');",
  'css.at-rules.starting-style': 'const rules = `@starting-style { ${element.id} { opacity: 0 } }`;',
  'css.properties.backdrop-filter': "const unprefixed = 'p { backdrop-filter: blur(1px) }';",
};

const olderUses = `const own = { requestClose() {} }; own.requestClose(); dialog.showModal(); element.showPopover();
  let onlyAType: Highlight; css\`p { user-select: none; &:has(a) { color: color-mix(in srgb, red, blue) } }\`;`;

function findIn(source) {
  const folder = mkdtempSync(join(tmpdir(), 'compat-'));
  try {
    const compilerOptions = { strict: true, lib: ['ESNext', 'DOM'], types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    writeFileSync(join(folder, 'code.ts'), prelude + source);
    return findNewerFeatures(join(folder, 'tsconfig.json'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('the check against the compatibility data', () => {
  let found;
  before(() => {
    found = findIn(Object.values(newerUses).join('\n'));
  });

  for (const [id, source] of Object.entries(newerUses)) {
    it(`finds ${id} in ${source}`, () => assert.ok(found.has(id), `It found only ${[...found.keys()].join(', ')}.`));
  }

  it('finds nothing in older features, in types, in our own members, or in CSS that the build rewrites', () => {
    assert.deepEqual([...findIn(olderUses).keys()], []);
  });

  const closeWatcher = new Map([['api.CloseWatcher.destroy', 'watch.ts:3']]);

  it('passes a feature that is listed', () => {
    assert.deepEqual(compareWithList(closeWatcher, [{ ids: ['api.CloseWatcher'] }]), []);
  });

  it('fails a feature that is not listed, and says where it is used', () => {
    assert.match(compareWithList(closeWatcher, []).join(), /^watch\.ts:3 uses api\.CloseWatcher\.destroy, .*safari/);
  });

  it('fails a listed feature that is not used', () => {
    assert.match(compareWithList(new Map(), [{ ids: ['api.CloseWatcher'] }]).join(), /no longer used/);
  });
});
