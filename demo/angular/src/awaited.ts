import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { showPopupAsync, type PopupOutcome } from 'awaitable-popup';
import { angularContent } from 'awaitable-popup/angular';
import { Rating, Tally } from './rating';

@Component({
  selector: 'app-awaited',
  imports: [JsonPipe],
  providers: [Tally],
  template: `
    <button (click)="rate()">Rate</button>
    <output>{{ outcome() && (outcome() | json) }}</output>
    Destroyed: <span id="destroyed">{{ tally.destroyed() }}</span>
  `,
})
export class Awaited {
  readonly tally = inject(Tally);
  readonly outcome = signal<PopupOutcome<number> | undefined>(undefined);
  readonly rating = angularContent(Rating, { question: 'How was it' });

  async rate() {
    this.outcome.set(await showPopupAsync(this.rating));
  }
}
