import { component, start } from './start-angular.mjs';
import { inject, Injector } from '@angular/core';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatDialog } from '@angular/material/dialog';
import '@angular/material/prebuilt-themes/indigo-pink.css';
import { MatSelectModule } from '@angular/material/select';
import { confirmAsync, showPopupAsync } from 'awaitable-popup';
import { angularContent } from 'awaitable-popup/angular';
import { offer, say } from './page.mjs';

const guests = '.cdk-overlay-container';

/** What the page, the dialog and the popup can each open. */
class Opener {
  injector = inject(Injector);
  dialog = inject(MatDialog);
  guests = guests;

  openDialog() {
    this.dialog.open(Dialog, { width: '600px', height: '400px' });
  }

  async openPopup(guests) {
    const { reason } = await showPopupAsync(angularContent(Fields, {}, this.injector), { guests });
    say(reason);
  }

  async confirm() {
    say(await confirmAsync('Sure?'));
  }
}

const Fields = component(
  {
    selector: 'x-fields',
    imports: [MatDatepickerModule, MatSelectModule],
    template: `
    <p><mat-select aria-label="Fruit"><mat-option value="a">Apple</mat-option><mat-option value="p">Pear</mat-option></mat-select></p>
    <p><input id="day" [matDatepicker]="picker" /><mat-datepicker #picker [startAt]="march" /></p>
    <button (click)="picker.open()">Calendar</button>
    <button (click)="openDialog()">Dialog</button>`,
  },
  class extends Opener {
    march = new Date(2026, 2, 10);
  },
);

const Dialog = component(
  {
    selector: 'x-dialog',
    imports: [Fields],
    template: `
    <input id="note" />
    <button (click)="confirm()">Confirm</button>
    <button (click)="openPopup(guests)">Popup</button>
    <button (click)="declared.showAsync()">Declared</button>
    <app-popup #declared guests=".cdk-overlay-container">@if (declared.open) {<x-fields />}</app-popup>`,
  },
  class extends Opener {},
);

const App = component(
  {
    selector: 'main',
    template: `
    <div style="height: 900px"></div>
    <button (click)="openDialog()">Dialog</button>
    <button (click)="openPopup(guests)">Popup</button>
    <button (click)="openPopup()">No guests</button>`,
  },
  class extends Opener {},
);

export function startMaterial(providers = []) {
  start(App, [provideNativeDateAdapter(), ...providers]).then(() => offer({}));
}
