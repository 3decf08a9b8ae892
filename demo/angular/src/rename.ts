import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { viewModelSignal } from 'awaitable-popup/angular';
import { RenameViewModel } from './rename-view-model';

@Component({
  selector: 'app-rename',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button data-popup-show="rename">Rename</button>
    <output>{{ viewModel().name }}</output>
    <app-popup id="rename" label="Rename">
      <input #name aria-label="Name" [value]="viewModel().name" (input)="viewModel().name = name.value" />
      <button (click)="viewModel().reset()">Reset</button>
    </app-popup>
  `,
})
export class Rename {
  readonly viewModel = viewModelSignal(new RenameViewModel());
}
