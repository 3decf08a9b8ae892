import { defineNuxtConfig } from 'nuxt/config';

const isCustomElement = (tag) => tag === 'app-popup' || tag.startsWith('popup-');

export default defineNuxtConfig({
  css: ['~/popups.css'],
  vue: { compilerOptions: { isCustomElement } },
});
