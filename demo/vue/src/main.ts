import { createWebHistory } from 'vue-router';
import { createApp } from './app';

const { app, router } = createApp(createWebHistory());
await router.isReady();
app.mount('#app');
document.documentElement.dataset.ready = '';
