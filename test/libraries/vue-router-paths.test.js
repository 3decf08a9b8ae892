import { expect } from '@open-wc/testing';
import { historyEntry } from '../../src/features/history/index.js';
import { confirmAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { afterTest, mount, shown, until } from '../support/page.js';
import { loadScript } from './load-script.js';

await loadScript('vue/dist/vue.global.prod.js');
await loadScript('vue-router/dist/vue-router.global.prod.js');
const { createApp, h } = window.Vue;
const { createRouter, createWebHistory, onBeforeRouteLeave, RouterView } = window.VueRouter;

/** Starts an app, and goes from its list to its editor, which asks before it is left. */
async function startEditing(options) {
  const editor = {
    setup() {
      onBeforeRouteLeave(() => confirmAsync('Leave?', options));
      return () => [h('h1', '/editor'), h('input')];
    },
  };
  const pages = ['/list', '/about'].map((path) => ({ path, component: { render: () => h('h1', path) } }));
  const runnerAddress = location.href;
  history.pushState(null, '', '/list');
  const router = createRouter({
    history: createWebHistory(),
    routes: [...pages, { path: '/editor', component: editor }],
  });
  const { root } = mount('');
  const app = createApp(RouterView).use(router);
  app.mount(root);
  afterTest(async () => {
    await historyEntry.settled;
    app.unmount();
    history.replaceState(null, '', runnerAddress);
  });

  async function expectAt(path) {
    const places = () => [location.pathname, router.currentRoute.value.path, root.querySelector('h1')?.textContent];
    await until(() => places().every((place) => place === path));
    await historyEntry.settled;
    expect(places()).to.eql([path, path, path]);
  }

  await router.isReady();
  await router.push('/editor');
  await expectAt('/editor');
  await click(root.querySelector('input'));
  await type('kept');
  return { router, root, expectAt };
}

describe("Vue Router with paths, and a component's leave guard", () => {
  const departures = { Back: [() => history.back(), '/list'], push: [(router) => router.push('/about'), '/about'] };

  for (const options of [{ history: true }, { endOnNavigation: true }, { history: true, endOnNavigation: true }]) {
    for (const [how, [leave, destination]] of Object.entries(departures)) {
      it(`refuses ${how}, and then accepts it, with ${Object.keys(options).join(' and ')}`, async () => {
        const { router, root, expectAt } = await startEditing(options);
        async function answerWith(key) {
          const hasEnded = new Promise((resolve) => router.afterEach(resolve));
          leave(router);
          await shown();
          await press(key);
          await hasEnded;
        }

        await answerWith('Escape');
        await expectAt('/editor');
        expect(root.querySelector('input').value).to.equal('kept');
        await answerWith('Enter');
        await expectAt(destination);
      });
    }
  }
});
