import { loadScript } from './load-script.js';

await loadScript('vue/dist/vue.global.prod.js');
await loadScript('vue-router/dist/vue-router.global.prod.js');
const { createApp, h } = window.Vue;
const { createRouter, createWebHashHistory, RouterLink, RouterView } = window.VueRouter;

const routes = ['/', '/list', '/editor', '/about'].map((path) => ({
  path,
  component: { render: () => h('h1', path) },
}));

/** It listens to the history from here on. Hashes leave the test runner's own address alone. */
export const router = createRouter({ history: createWebHashHistory(), routes });

const link = () => h(RouterLink, { to: '/about', 'data-popup-dismiss': '' }, () => 'About');
export const view = document.body.appendChild(document.createElement('div'));
createApp({ render: () => [h(RouterView), h('app-popup', { history: true }, link())] })
  .use(router)
  .mount(view);
await router.isReady();
