import '@angular/compiler';
import { Injector } from '@angular/core';
import { confirmAsync } from 'awaitable-popup';
import { angularContent, injectPopup } from 'awaitable-popup/angular';
import { PopupOutlet, reactContent, usePopup as useReactPopup } from 'awaitable-popup/react';
import { svelteContent, usePopup as useSveltePopup } from 'awaitable-popup/svelte';
import { usePopup as useVuePopup, vueContent } from 'awaitable-popup/vue';
import Menu from './Menu.svelte';
import { home, offer } from './page.mjs';

new Menu({ target: home });
offer({
  Confirm: async () => ({ result: await confirmAsync('Sure?') }),
  angularContent: () => angularContent(class {}, {}, Injector.NULL),
  injectPopup: () => injectPopup(class {}),
  PopupOutlet,
  reactContent: () => reactContent(() => null),
  svelteContent: () => svelteContent(Menu),
  'usePopup in React': () => useReactPopup(() => null),
  'usePopup in Svelte': () => useSveltePopup(Menu),
  'usePopup in Vue': () => useVuePopup({}),
  vueContent: () => vueContent({}),
});
