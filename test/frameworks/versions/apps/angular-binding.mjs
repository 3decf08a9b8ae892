// The app for ../../binding-contract.js, and for the uses that only Angular has. Its state is in plain fields and its
// component is OnPush, so nothing but the directives tells Angular of a change that a popup makes.
import { component, start } from './start-angular.mjs';
import { ChangeDetectionStrategy, ChangeDetectorRef, inject, InjectionToken, NgZone, ViewChild } from '@angular/core';
import { injectPopup } from 'awaitable-popup/angular';
import { PopupContentDirective, PopupDirective } from 'awaitable-popup/angular/directives';
import { definePopupElements } from 'awaitable-popup/elements';
import { expose, initialState, onEvent } from './binding-page.mjs';

definePopupElements({ popup: 'my-popup', host: 'my-host' });

const user = new InjectionToken('user');

const Plain = component(
  {
    selector: 'x-plain',
    inputs: ['greeting', 'dismiss'],
    template: `<button (click)="dismiss(greeting + ', ' + user)">Answer</button>`,
  },
  class {
    user = inject(user);
  },
);

const Caller = component(
  { selector: 'x-caller', template: '' },
  class {
    constructor() {
      expose({ ask: injectPopup(Plain, { className: 'asked', size: 300 }) });
    }
  },
);

const Misplaced = component({
  selector: 'x-misplaced',
  imports: [PopupContentDirective],
  template: '<ng-template popupContent>Lost</ng-template>',
});

class App {
  state = { ...initialState };
  isRenamedOpen = false;
  clicks = 0;
  onEvent = onEvent;
  showMisplaced = injectPopup(Misplaced);

  constructor() {
    const [zone, view] = [inject(NgZone), inject(ChangeDetectorRef)];
    const setState = (changes) =>
      zone.run(() => {
        Object.assign(this.state, changes);
        view.markForCheck();
      });
    expose({ setState, getElement: () => this.popup.element, showMisplaced: this.showMisplaced });
  }
}
ViewChild('bound', { read: PopupDirective })(App.prototype, 'popup');

component(
  {
    selector: 'main',
    schemas: [],
    imports: [Caller, PopupDirective, PopupContentDirective],
    changeDetection: ChangeDetectionStrategy.OnPush,
    providers: [{ provide: user, useValue: 'Ada' }],
    template: `
    <p id="state">{{ state.open }}</p>
    <button (click)="state.open = true">Open</button>
    <button data-popup-show="bound">Show</button>
    @if (state.hasPopup) {
      <app-popup
        #bound
        id="bound"
        class="mine"
        [(open)]="state.open"
        [keepMounted]="state.keepMounted"
        [closeButton]="state.closeButton"
        [size]="state.size"
        [whenBusy]="state.whenBusy"
        (opening)="onEvent($event)"
        (opened)="onEvent($event)"
        (dismissing)="onEvent($event)"
        (dismissed)="onEvent($event)"
        (closed)="onEvent($event)"
      >
        <ng-template popupContent let-dismiss="dismiss">
          <h2 slot="header">Rename</h2>
          <input id="name" />
          <button slot="footer" (click)="dismiss('saved')">Save</button>
        </ng-template>
      </app-popup>
    }
    @if (state.hasCaller) {
      <x-caller />
    }
    <p id="renamed-state">{{ isRenamedOpen }}</p>
    <button (click)="isRenamedOpen = true">Renamed</button>
    <my-popup appPopup [(open)]="isRenamedOpen" label="Renamed" closeButton>
      <button *popupContent id="clicks" (click)="clicks = clicks + 1">{{ clicks }}</button>
    </my-popup>`,
  },
  App,
);

start(App);
