import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';

@Component({
  selector: 'app-fruit-list',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <ul>
      @for (fruit of fruits(); track fruit) {
        <li>
          <button [attr.data-popup-show]="fruit">{{ fruit }}</button>
          <app-popup [id]="fruit" [label]="fruit">
            <input aria-label="Note" />
            <button (click)="reverse()">Reverse</button>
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
