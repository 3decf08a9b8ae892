import { Component, signal } from '@angular/core';
import { confirmAsync } from 'awaitable-popup';

@Component({
  selector: 'app-ready-made',
  template: `
    <button (click)="ask()">Delete</button>
    <output>{{ answer() }}</output>
  `,
})
export class ReadyMade {
  readonly answer = signal<boolean | undefined>(undefined);

  async ask() {
    this.answer.set(await confirmAsync('Delete the file?'));
  }
}
