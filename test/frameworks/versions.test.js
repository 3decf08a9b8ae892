// Each adapter on the oldest version of its framework that it supports, on the newest, and on one that is too old.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { chosenApps } from './apps.js';
import { boundTag, components } from './components.js';
import { describeApp } from './describe-app.js';
import { bundleApp, stacks, versionOf } from './stacks.js';
import { toastComponents } from './toasts.js';
import { zones } from './zones.js';

const usual = {
  ready: ['Plain', 'Inheriting'],
  loading: ['Lazy'],
  throwing: ['Throwing'],
  failingToLoad: ['Unloadable'],
};
const building = (file, stack) => ({ build: () => bundleApp(file, stack) });

function react(stack) {
  const title = `React ${versionOf('react', stack)}`;
  describeApp(title, building('react.jsx', stack), (user) => {
    boundTag(user);
    toastComponents(user);
    components(user, usual);
  });

  describeApp(`${title}, with only an outlet`, building('react-outlet.jsx', stack), (user) => {
    const tags = () => user.browser.evaluate(() => ['app-popup', 'my-popup'].filter((tag) => customElements.get(tag)));

    it('registers the tags, unless the app chooses other names', async () => {
      assert.deepEqual(await tags(), ['app-popup']);
      await user.visit('/?renamed');
      assert.deepEqual(await tags(), ['my-popup']);
    });
  });

  it(`${title} renders Popup and the outlet on a server with no warning`, async (test) => {
    const app = await bundleApp('react-server.jsx', stack, { platform: 'node' });
    test.after(app.remove);
    const { stdout, stderr } = spawnSync(process.execPath, [join(app.folder, 'dist', 'app.js')], { encoding: 'utf8' });
    const html = '<main><app-popup></app-popup><app-popup class="mine">Kept</app-popup></main>';
    assert.deepEqual([stdout.trim(), stderr], [html, '']);
  });
}

function vue(stack) {
  describeApp(`Vue ${versionOf('vue', stack)}`, building('vue.mjs', stack), (user) => {
    boundTag(user);
    toastComponents(user);
    components(user, {
      ready: [...usual.ready, 'Mixed'],
      loading: ['Lazy', 'Async', 'Async child'],
      throwing: ['Throwing', 'Throwing in render'],
      failingToLoad: ['Unloadable', 'Throwing late'],
    });

    it("leaves an error in a component that is showing to the app's handler", async () => {
      await user.open('nav', 'Throwing once shown');
      await user.click('app-popup[open]', 'Fail');
      assert.deepEqual(await user.takeComplaints(), ['The app heard: Broken', 'The app heard: Broken']);
      await user.seesPopup();
    });

    it('gives no dismiss to a component that does not declare it', async () => {
      await user.open('nav', 'Undeclared');
      await user.sees('app-popup[open] > p:not([dismiss])');
    });
  });
}

function svelte(stack) {
  describeApp(`Svelte ${versionOf('svelte', stack)}`, building('svelte.mjs', stack), (user) => {
    boundTag(user);
    toastComponents(user);
    components(user, { ...usual, ready: ['Plain'] });
  });
}

function angular(stack) {
  for (const hasZone of [true, false]) {
    const title = `Angular ${versionOf('@angular/core', stack)} ${hasZone ? 'with' : 'without'} zone.js`;
    describeApp(title, building(hasZone ? 'angular-zone.mjs' : 'angular.mjs', stack), (user) => {
      boundTag(user);
      toastComponents(user);
      components(user, { ...usual, throwing: ['Throwing', 'Throwing in ngOnInit'] });
      if (hasZone) zones(user);

      it("a component's host styles and classes reach the popup, and the page does not move", async () => {
        const before = await user.boxOf('body');
        await user.open('nav', 'Styled');
        await user.sees('app-popup.card.mine > button');
        assert.deepEqual(await user.boxOf('body'), before);
        const [panel, button] = [await user.boxOf('.card'), await user.boxOf('.card > button')];
        assert.equal(Math.round(button.left - panel.left), 41);
      });
    });
  }
}

const suites = { react, vue, svelte, angular };
for (const { name } of chosenApps()) [stacks.oldest, stacks.newest].forEach(suites[name]);

describeApp('Svelte 4, React 17, Vue 3.2 and Angular 17', building('too-old.mjs', stacks.tooOld), (user) => {
  boundTag(user);

  it('awaits a ready-made popup', async () => {
    await user.open('nav', 'Confirm');
    await user.click('app-popup[open]', 'OK');
    await user.seesText('output', 'true');
  });

  const refusals = {
    angularContent: /awaitable-popup\/angular needs Angular 18 or later, and this app has Angular 17\./,
    injectPopup: /awaitable-popup\/angular needs Angular 18 or later/,
    PopupOutlet: /awaitable-popup\/react needs React 18 or later, and this app has React 17\./,
    reactContent: /awaitable-popup\/react needs React 18 or later, and this app has React 17\./,
    svelteContent: /awaitable-popup\/svelte needs Svelte 5 or later, and this app has Svelte 4/,
    'usePopup in React': /awaitable-popup\/react needs React 18 or later/,
    'usePopup in Svelte': /awaitable-popup\/svelte needs Svelte 5 or later/,
    'usePopup in Vue': /awaitable-popup\/vue needs Vue 3\.3 or later/,
    vueContent: /awaitable-popup\/vue needs Vue 3\.3 or later, and this app has Vue 3\.2\./,
  };
  for (const [name, refusal] of Object.entries(refusals)) {
    it(`${name} names the version that it needs`, async () => {
      await user.click('nav', name);
      await user.sees('output:not(:empty)');
      assert.match(await user.reads('output'), refusal);
    });
  }
});
