import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import type { PopupOutcome } from 'awaitable-popup';
import { PopupDirective } from 'awaitable-popup/angular/directives';

@Component({
  selector: 'app-bound',
  imports: [JsonPipe, PopupDirective],
  template: `
    <button id="menu-button" (click)="isOpen.set(true)">Open menu</button>
    <span id="menu-state">{{ isOpen() ? 'open' : 'closed' }}</span>
    <output>{{ outcome() && (outcome() | json) }}</output>
    @if (isPresent()) {
      <app-popup
        id="menu"
        label="Menu"
        [(open)]="isOpen"
        [anchor]="anchor()"
        [size]="size()"
        (dismissing)="keep.checked ? $event.preventDefault() : undefined"
        (dismissed)="outcome.set($event.detail)"
      >
        <p id="count">Count: {{ count() }}</p>
        <button (click)="count.set(count() + 1)">Add one</button>
        <button (click)="move()">Move</button>
        <p>
          <label><input #keep type="checkbox" />Keep open</label>
        </p>
        <button data-popup-dismiss="picked">Pick</button>
        <button (click)="isOpen.set(false)">Close</button>
        <button (click)="remove()">Remove</button>
      </app-popup>
    }
  `,
})
export class Bound {
  readonly isOpen = signal(false);
  readonly isPresent = signal(true);
  readonly anchor = signal('menu-button');
  readonly size = signal('240 auto');
  readonly count = signal(0);
  readonly outcome = signal<PopupOutcome | undefined>(undefined);

  move() {
    this.anchor.set('menu-state');
    this.size.set('320 auto');
  }

  remove() {
    this.isPresent.set(false);
    this.isOpen.set(false);
  }
}
