import { Component } from '@angular/core';
import { Awaited } from './awaited';
import { Bound } from './bound';
import { FruitList } from './fruit-list';
import { Links } from './links';
import { Note } from './note';
import { ReadyMade } from './ready-made';
import { Rename } from './rename';

@Component({
  selector: 'app-home',
  imports: [Awaited, Bound, FruitList, Links, Note, ReadyMade, Rename],
  template: `
    <main id="home">
      <section id="bound"><app-bound /></section>
      <section id="awaited"><app-awaited /></section>
      <section id="view-model"><app-rename /></section>
      <section id="ready-made"><app-ready-made /></section>
      <section id="list"><app-fruit-list /></section>
      <section id="routes"><app-links /></section>
      <section id="note"><app-note /></section>
    </main>
  `,
})
export class Home {}
