import { Component, signal } from '@angular/core';
import { PopupContentDirective, PopupDirective } from 'awaitable-popup/angular/directives';

@Component({
  selector: 'app-fruit-list',
  imports: [PopupDirective, PopupContentDirective],
  template: `
    <ul>
      @for (fruit of fruits(); track fruit) {
        <li>
          <button [attr.data-popup-show]="fruit">{{ fruit }}</button>
          <app-popup [id]="fruit" [label]="fruit">
            <ng-template popupContent>
              <input aria-label="Note" />
              <button (click)="reverse()">Reverse</button>
            </ng-template>
          </app-popup>
        </li>
      }
    </ul>
  `,
})
export class FruitList {
  readonly fruits = signal(['apple', 'pear', 'plum']);

  reverse() {
    this.fruits.update((fruits) => [...fruits].reverse());
  }
}
