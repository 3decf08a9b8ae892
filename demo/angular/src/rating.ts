import { Component, DestroyRef, inject, Injectable, input, signal } from '@angular/core';
import { USER } from './user';

/** Provided by the component that asks, so finding it shows that the popup has that component's injector. */
@Injectable()
export class Tally {
  readonly destroyed = signal(0);
}

@Component({
  selector: 'app-rating',
  template: `
    <h2 id="question" slot="header">{{ question() }}, {{ user }}?</h2>
    <p id="stars">Stars: {{ stars() }}</p>
    <button (click)="stars.set(stars() + 1)">More</button>
    <button slot="footer" (click)="dismiss()(stars())">Send</button>
  `,
})
export class Rating {
  readonly question = input.required<string>();
  readonly dismiss = input.required<(stars: number) => void>();
  readonly user = inject(USER);
  readonly stars = signal(1);

  constructor() {
    const { destroyed } = inject(Tally);
    inject(DestroyRef).onDestroy(() => destroyed.update((count) => count + 1));
  }
}
