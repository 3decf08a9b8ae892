import { createMemoryHistory } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { createApp } from './app';

export async function render(url: string) {
  const { app, router } = createApp(createMemoryHistory());
  await router.push(url);
  return renderToString(app);
}
