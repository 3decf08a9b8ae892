import 'awaitable-popup';
import { createSSRApp, h } from 'vue';
import { createRouter, RouterView, type RouterHistory } from 'vue-router';
import AboutPage from './AboutPage.vue';
import HomePage from './HomePage.vue';

export function createApp(history: RouterHistory) {
  const routes = [
    { path: '/', component: HomePage },
    { path: '/about', component: AboutPage },
  ];
  const router = createRouter({ history, routes });
  const app = createSSRApp(() => h(RouterView)).use(router);
  return { app, router };
}
