import { expect } from '@open-wc/testing';
import { chooseAsync, confirmAsync, promptAsync, withLoaderAsync } from '../../src/index.js';
import { cdp, supports } from '../support/input.js';
import { current, itIf, shown, until } from '../support/page.js';

const itInChromium = (title, test) => itIf(supports.cdp, 'the driver cannot read the accessibility tree', title, test);

/** The nodes of Chromium's accessibility tree, each as its role, name, description and properties. */
async function readTree() {
  await shown();
  const { nodes } = await cdp('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ nodeId, role, name, description, properties = [] }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      nodeId,
      role: role.value,
      name: name?.value,
      description: description?.value,
    }));
}

const withRole = (tree, wanted) => tree.find(({ role }) => role === wanted);

/** What is said on the way to the focused control: the names and descriptions of what holds it, and its own. */
async function announcement() {
  const tree = await readTree();
  const focused = tree.findLast((node) => node.focused && node.role !== 'dialog' && node.role !== 'RootWebArea');
  const path = [withRole(tree, 'dialog'), withRole(tree, 'toolbar'), focused];
  return path.flatMap((node) => [node?.name, node?.description]).filter(Boolean);
}

describe('assistive technology', () => {
  const long = `${'Many words come first. '.repeat(10)}The end.`;
  for (const [title, show, expected] of [
    [
      'a title, then the message',
      () => confirmAsync('For good.', { title: 'Delete?' }),
      ['Delete?', 'For good.', 'OK'],
    ],
    [
      'a label, then the message',
      () => confirmAsync('For good.', { label: 'Delete?' }),
      ['Delete?', 'For good.', 'OK'],
    ],
    ['a short message once', () => confirmAsync('Send?'), ['Send?', 'OK']],
    ['a long message once, in full', () => confirmAsync(long), [long, 'OK']],
    ["a titled prompt's message once", () => promptAsync('Name?', { title: 'Rename' }), ['Rename', 'Name?']],
    ["a list's message once", () => chooseAsync('Which?', ['Tea'], { title: 'Drink' }), ['Drink', 'Which?', 'Tea']],
  ]) {
    itInChromium(`is told ${title}`, async () => {
      show();
      expect(await announcement()).to.eql(expected);
    });
  }

  itInChromium('finds the choices as buttons in a vertical toolbar', async () => {
    chooseAsync('Which?', ['Tea']);
    const tree = await readTree();
    expect(withRole(tree, 'toolbar').orientation).to.equal('vertical');
    expect(tree.filter(({ role }) => role === 'button').map(({ name }) => name)).to.have.members(['Tea', 'Cancel']);
  });

  itInChromium('finds a number field as a spin button with its range', async () => {
    promptAsync('Age?', { type: 'number', min: 1, max: 9 });
    expect(withRole(await readTree(), 'spinbutton')).to.include({ name: 'Age?', valuemin: 1, valuemax: 9 });
  });

  itInChromium("hears a loader's first text with the dialog, and later ones from the same live region", async () => {
    const task = async ({ progress }) => {
      await until(current);
      const before = await readTree();
      progress(0.5, 'Half done');
      return [before, await readTree()];
    };
    const [before, after] = await withLoaderAsync(task, { title: 'Report', delay: 0, minDuration: 0 });
    expect(withRole(before, 'dialog')).to.include({ name: 'Report', description: 'Loading…' });
    expect(withRole(after, 'status')).to.include({ nodeId: withRole(before, 'status').nodeId, live: 'polite' });
    expect(after.map(({ name }) => name)).to.include('Half done');
    expect(after.filter(({ busy }) => busy)).to.eql([]);
  });
});
