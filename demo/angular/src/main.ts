// Before the router, which then hears nothing of a popup's history entry.
import 'awaitable-popup';
import { Component, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { About } from './about';
import { Home } from './home';
import { USER } from './user';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const app = await bootstrapApplication(App, {
  providers: [
    provideZonelessChangeDetection(),
    provideRouter([
      { path: '', component: Home, providers: [{ provide: USER, useValue: 'Ada' }] },
      { path: 'about', component: About },
    ]),
  ],
});
await app.whenStable();
document.documentElement.toggleAttribute('data-ready', true);
