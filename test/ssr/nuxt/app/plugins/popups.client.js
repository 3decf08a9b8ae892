import { defineNuxtPlugin } from '#app';
import 'awaitable-popup';

export default defineNuxtPlugin(() => {});
