import { JSDOM, VirtualConsole } from 'jsdom';
import { testIn } from './scenario.js';

const errors = [];
const virtualConsole = new VirtualConsole().on('jsdomError', (error) =>
  errors.push(error.detail?.stack ?? error.message),
);
const { window } = new JSDOM('<!doctype html><body>', { url: 'http://localhost/', virtualConsole });
await new Promise((resolve) => window.addEventListener('load', resolve));
await testIn(window, errors);
