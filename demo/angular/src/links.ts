import { Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { confirmAsync } from 'awaitable-popup';
import { PopupDirective } from 'awaitable-popup/angular/directives';

@Component({
  selector: 'app-links',
  imports: [RouterLink, PopupDirective],
  template: `
    <button data-popup-show="links">Links</button>
    <button (click)="leave()">Leave</button>
    <app-popup id="links" label="Links" history><a routerLink="/about">About</a></app-popup>
  `,
})
export class Links {
  readonly router = inject(Router);

  async leave() {
    if (await confirmAsync('Leave?', { history: true })) await this.router.navigateByUrl('/about');
  }
}
