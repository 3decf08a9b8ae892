import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import type { PopupOutcome } from 'awaitable-popup';
import { injectPopup } from 'awaitable-popup/angular';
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
  readonly askForRating = injectPopup(Rating);

  async rate() {
    this.outcome.set(await this.askForRating({ question: 'How was it' }));
  }
}
