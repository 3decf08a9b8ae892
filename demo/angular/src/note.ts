import { Component, signal } from '@angular/core';
import { PopupContentDirective, PopupDirective } from 'awaitable-popup/angular/directives';

@Component({
  selector: 'app-note',
  imports: [PopupDirective, PopupContentDirective],
  template: `
    <button (click)="isOpen.set(true)">Add a note</button>
    <app-popup [(open)]="isOpen" closeButton>
      <ng-template popupContent let-dismiss="dismiss">
        <h2 slot="header">Add a note</h2>
        <textarea #text aria-label="Note"></textarea>
        <button slot="footer" (click)="dismiss(text.value)">Done</button>
      </ng-template>
    </app-popup>
  `,
})
export class Note {
  readonly isOpen = signal(false);
}
