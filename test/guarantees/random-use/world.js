import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../../src/index.js';
import * as page from '../../support/page.js';

const markup = `<button id="opener">Open</button><div id="shelf"></div><p class="guest"></p><div id="list" style="height:2000px">
  <app-popup id="a" sheet><popup-nav><popup-page><button>A</button></popup-page><popup-page id="second"></popup-page></popup-nav></app-popup>
  <app-popup id="b" anchor="opener" light-dismiss="escape"><button>B</button></app-popup>
  <app-popup id="c"><button>C</button><app-popup id="d"><button>D</button></app-popup></app-popup></div>`;

/** An error that a sequence causes on purpose. */
export class Mischief extends Error {}

/** One sequence's page, and what has happened in it. */
export class World {
  popups = [];
  requests = [];
  guards = [];
  counts = new Map();
  /** The lists of people, the menus' controllers and the Undo toasts that have been requested. */
  lists = [];
  menus = [];
  undos = [];
  /** How many times the user's click has run an Undo, or has dismissed a popup from the backdrop. */
  answers = 0;
  isOver = false;

  constructor(root) {
    root.innerHTML = markup;
    this.root = root;
    this.nav = root.querySelector('popup-nav');
    const loose = Object.assign(document.createElement('app-popup'), { innerHTML: '<button>E</button>' });
    for (const popup of [...root.querySelectorAll('app-popup'), loose]) this.watch(popup);
    root.firstChild.focus();
  }

  watch(popup) {
    this.popups.push(popup);
    this.counts.set(popup, page.record(popup));
  }

  popup(index) {
    return this.popups[index % this.popups.length];
  }

  guard(kind) {
    if (kind === 'slow') return () => new Promise((resolve) => this.guards.push(resolve));
    return kind === 'veto' ? () => false : undefined;
  }

  request(source, { whenBusy, guard, extra }, show = showPopupAsync) {
    const request = { controller: new AbortController(), isSettled: false };
    this.requests.push(request);
    show(source, { ...extra, whenBusy, beforeDismiss: this.guard(guard), signal: request.controller.signal })
      .catch((error) =>
        expect(error instanceof Mischief || ['busy', 'hidden'].includes(error.code), error).to.equal(true),
      )
      .then(() => (request.isSettled = true));
  }
}

/** Lets every microtask run. */
export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
