// Templates are compiled in the browser, and decorators are called as functions, so the apps need no CLI.
import '@angular/compiler';
import * as core from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

/** Declares a standalone component. */
export function component(options, type = class {}) {
  return core.Component({ standalone: true, schemas: [core.CUSTOM_ELEMENTS_SCHEMA], ...options })(type);
}

/** Starts an app, with zone.js if it is loaded. */
export function start(App, providers = []) {
  const { provideZonelessChangeDetection, provideExperimentalZonelessChangeDetection } = { ...core };
  const zoneless = provideZonelessChangeDetection ?? provideExperimentalZonelessChangeDetection;
  const changeDetection = window.Zone ? core.provideZoneChangeDetection() : zoneless();
  return bootstrapApplication(App, { providers: [changeDetection, ...providers] });
}
