import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { exportedBy, readDeclarations } from '../../tools/build/api/read-declarations.js';
import { apiReport, reportPath } from '../../tools/build/api/report.js';
import { apiSnapshot, snapshotPath } from '../../tools/build/api/snapshot.js';
import { supportingTypes } from '../../tools/build/api/supporting-types.js';
import { manifest } from '../../tools/build/entries.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const find = (items, wanted) => items.find(({ name }) => name === wanted);
const namesOf = (items) => items.map(({ name }) => name);

for (const [path, report] of [
  [reportPath, apiReport],
  [snapshotPath, apiSnapshot],
]) {
  it(`has the types that ${path} reports (after a deliberate change, run \`npm run api\`)`, async () => {
    assert.deepEqual((await report()).split('\n'), readFileSync(path, 'utf8').split(/\r?\n/));
  });
}

it('exports every type that an exported signature mentions', () => {
  const api = readDeclarations();
  const exported = exportedBy(api.entries);
  const hidden = supportingTypes(exported, api).map((node) => `${node.name.text} in ${node.getSourceFile().fileName}`);
  assert.deepEqual(hidden, []);
});

describe('the Custom Elements Manifest', () => {
  const { modules } = readJson(manifest.customElements);
  const elements = modules.flatMap(({ path, declarations }) => declarations.map((element) => ({ path, ...element })));

  it('has the six tags', () => {
    assert.deepEqual(
      elements.map(({ tagName }) => tagName),
      ['app-popup', 'popup-host', 'popup-dismiss', 'popup-toast', 'popup-nav', 'popup-page'],
    );
  });

  for (const { path, name, tagName, attributes } of elements.filter(({ superclass }) => superclass.package === 'lit')) {
    it(`has the attributes that <${tagName}> observes`, async () => {
      const { [name]: element } = await import(`../../${path}`);
      const settings = attributes.filter(({ fieldName }) => fieldName);
      assert.deepEqual(namesOf(settings).sort(), element.observedAttributes.toSorted());
    });
  }

  it('has the slots, events and CSS properties of a doc block', () => {
    const { slots, events, cssProperties } = find(elements, 'AppPopup');
    // Not `popup-layer`, which only the library fills.
    assert.deepEqual(namesOf(slots), ['', 'header', 'footer']);
    assert.equal(find(events, 'closed').type.text, 'CustomEvent<PopupOutcome>');
    assert.equal(find(cssProperties, '--popup-backdrop').default, 'rgb(10 12 20 / 0.45)');
  });

  it('has the parts of the panel, and the grips that dragging adds', () => {
    const parts = [
      'panel',
      'header',
      'body',
      'footer',
      'arrow',
      'spinner',
      'close',
      'countdown',
      'handle',
      'move',
      'resize',
    ];
    assert.deepEqual(namesOf(find(elements, 'AppPopup').cssParts), parts);
  });
});

const vscode = readJson('dist/vscode.html-custom-data.json');
const jetBrains = readJson(manifest['web-types']).contributions.html;

for (const [editor, tags, globalAttributes] of [
  ['VS Code', vscode.tags, vscode.globalAttributes],
  ['JetBrains', jetBrains.elements, jetBrains.attributes],
]) {
  it(`gives ${editor} the tags and attributes for pages that a server renders`, () => {
    const icons = namesOf(find(find(tags, 'popup-toast').attributes, 'icon').values);
    assert.deepEqual(icons, ['error', 'info', 'question', 'success', 'warning']);
    assert.deepEqual(namesOf(find(tags, 'popup-dismiss').attributes), ['value', 'for']);
    const suffixes = namesOf(globalAttributes).map((name) => name.replace('data-popup-confirm', ''));
    assert.deepEqual(suffixes, ['', '-title', '-affirmative', '-negative', '-destructive', 'data-popup-clear']);
  });

  it(`gives ${editor} the values of an enumerated attribute`, () => {
    const { attributes } = find(tags, 'app-popup');
    assert.deepEqual(namesOf(find(attributes, 'light-dismiss').values), ['any', 'escape', 'none']);
    assert.ok(namesOf(find(attributes, 'placement').values).includes('bottom-start'));
  });
}
