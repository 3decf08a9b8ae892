import { defineNuxtConfig } from 'nuxt/config';

export default defineNuxtConfig({
  css: ['~/popups.css'],
});
