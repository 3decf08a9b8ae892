// Never run. `npm run check` fails if one of these mistakes compiles.
import { Component, signal } from '@angular/core';
import { PopupContentDirective, PopupDirective } from 'awaitable-popup/angular/directives';

@Component({
  selector: 'app-template-mistakes',
  imports: [PopupDirective, PopupContentDirective],
  template: `
    <app-popup #popup [(open)]="isOpen" [anchor]="popup" offset="4" drawer closeButton keepMounted [timeout]="500" />
    <my-popup appPopup [(open)]="isPlainOpen" placement="top-start" />
    <!-- mistake: there is no such placement -->
    <app-popup placement="under" />
    <!-- mistake: the offset is a number -->
    <app-popup offset="near" />
    <!-- mistake: the state is a boolean -->
    <app-popup [(open)]="count" />
    <!-- mistake: there is no such setting -->
    <app-popup [colour]="'red'" />
    <!-- mistake: an outcome has no such field -->
    <app-popup (dismissed)="count.set($event.detail.answer)" />
    <!-- mistake: the new state is a boolean -->
    <app-popup (openChange)="count.set($event)" />
    <app-popup>
      <!-- mistake: the template has no such variable -->
      <ng-template popupContent let-close="close">{{ close }}</ng-template>
    </app-popup>
  `,
})
export class TemplateMistakes {
  readonly isOpen = signal(false);
  readonly count = signal(0);
  isPlainOpen = false;
}
