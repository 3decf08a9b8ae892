import { flushSync, hydrate } from 'svelte';
import App from './App.svelte';

hydrate(App, { target: document.querySelector('#app') as Element, props: { url: location.href } });
flushSync();
document.documentElement.dataset.ready = '';
