import { showPopupAsync } from 'awaitable-popup';
import { svelteContent } from 'awaitable-popup/svelte';
import { mount } from 'svelte';
import Counter from './Counter.svelte';
import Menu from './Menu.svelte';
import { fail, home, lastingPanel, loading, offer, toastTasks } from './page.mjs';
import Plain from './Plain.svelte';
import Throwing from './Throwing.svelte';

const props = { greeting: 'Hello' };
const contexts = new Map([['user', 'Ada']]);

const lazy = (load) => async (popup) => svelteContent((await load()).default, props, contexts)(popup);

mount(Menu, { target: home });
offer({
  ...toastTasks(
    () => svelteContent(Counter, {}, contexts),
    () => svelteContent(Throwing),
  ),
  Plain: () => showPopupAsync(svelteContent(Plain, props, contexts)),
  Modeless: () => showPopupAsync(svelteContent(Plain, props, contexts), lastingPanel),
  Lazy: () => showPopupAsync(lazy(() => loading.then(() => ({ default: Plain })))),
  Throwing: () => showPopupAsync(svelteContent(Throwing)),
  Unloadable: () => showPopupAsync(lazy(() => loading.then(fail))),
});
