import { component, start } from './start-angular.mjs';
import { Directive, inject, InjectionToken, Injector, NgZone, signal } from '@angular/core';
import { confirmAsync, formAsync, showPopupAsync, withLoaderAsync } from 'awaitable-popup';
import { angularContent } from 'awaitable-popup/angular';
import { fail, lastingPanel, loading, noteUnmount, offer, say, toastTasks } from './page.mjs';

const user = new InjectionToken('user');
const template = `<button (click)="dismiss(greeting + ', ' + user)">Answer</button>`;

const Base = Directive({ inputs: ['greeting', 'dismiss'] })(
  class {
    user = inject(user);
  },
);
const extending = (selector, options, type = class extends Base {}) =>
  component({ selector, template, ...options }, type);

const Plain = component(
  { selector: 'x-plain', template, inputs: ['greeting', 'dismiss'] },
  class {
    user = inject(user);
  },
);
const Counter = component(
  {
    selector: 'x-counter',
    inputs: ['dismiss'],
    template: `<button id="count" (click)="count = count + 1">{{ count }}</button>
      <button id="done" (click)="dismiss(user + ': ' + count)">Done</button>`,
  },
  class {
    user = inject(user);
    count = 0;

    ngOnDestroy() {
      noteUnmount();
    }
  },
);
const Inheriting = extending('x-inheriting');
const Styled = extending('x-styled', {
  host: { class: 'card', '[style.display]': '"flex"' },
  styles: ':host { display: block; height: 900px; --popup-padding: 40px }',
});
const Throwing = extending(
  'x-throwing',
  {},
  class extends Base {
    broken = fail();
  },
);
const ThrowingInInit = extending(
  'x-init',
  {},
  class extends Base {
    ngOnInit() {
      fail();
    }
  },
);

/** Tells the tests how often the app has been checked, and in which zone each callback ran. */
const noted = (window.noted = { checks: 0, inZone: {} });
const note = (name) => {
  noted.inZone[name] = NgZone.isInAngularZone();
};

class App {
  injector = inject(Injector);
  isOpen = signal(false);
  long = 'Words and more words. '.repeat(400);

  constructor() {
    const { injector } = this;
    const inputs = { greeting: 'Hello' };
    const show = (type, options) => () => showPopupAsync(angularContent(type, inputs, injector), options);
    const lazy = (load) => async (popup) => angularContent(await load(), inputs, injector)(popup);
    offer({
      ...toastTasks(
        () => angularContent(Counter, {}, injector),
        () => angularContent(Throwing, {}, injector),
      ),
      Plain: show(Plain),
      Modeless: show(Plain, lastingPanel),
      Lazy: () => showPopupAsync(lazy(() => loading.then(() => Plain))),
      Inheriting: show(Inheriting),
      Styled: show(Styled, { className: 'mine' }),
      Throwing: show(Throwing),
      'Throwing in ngOnInit': show(ThrowingInInit),
      Unloadable: () => showPopupAsync(lazy(() => loading.then(fail))),
    });
  }

  ngDoCheck() {
    noted.checks++;
  }

  onDismissed({ detail }) {
    this.isOpen.set(false);
    say(detail.result ?? detail.reason);
  }

  read(options) {
    confirmAsync(this.long, options);
  }

  showComponent() {
    showPopupAsync(angularContent(Plain, {}, this.injector));
  }

  async ask(type) {
    await formAsync(
      'Name?',
      { name: { type, validate: () => note('field') } },
      {
        action: () => note('action'),
        beforeDismiss: () => note('guard'),
      },
    );
    note('answer');
    await withLoaderAsync(() => note('task'));
    await showPopupAsync(
      ({ container }) => {
        note('content');
        container.append('Hello');
        return () => {
          note('cleanUp');
          say('done');
        };
      },
      { timeout: 1 },
    );
  }
}

component(
  {
    selector: 'main',
    providers: [{ provide: user, useValue: 'Ada' }],
    template: `
    <button id="menu-button" (click)="isOpen.set(true)">Open menu</button>
    <app-popup id="menu" anchor="menu-button" size="240 auto" [open]="isOpen()" (dismissed)="onDismissed($event)">
      <button data-popup-dismiss="picked">Pick</button>
    </app-popup>
    <button (click)="read({})">Read</button>
    <button (click)="read({ sheet: true, history: true, endOnNavigation: true })">Sheet</button>
    <button (click)="read({ anchor: 'menu-button', guests: '.guest' })">Anchored</button>
    <button (click)="showComponent()">Component</button>
    <button (click)="ask('text')">Ask for text</button>
    <button (click)="ask('range')">Ask for range</button>`,
  },
  App,
);

start(App);
