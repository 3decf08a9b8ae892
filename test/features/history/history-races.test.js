import { expect } from '@open-wc/testing';
import { loadPage } from '../../support/frame.js';
import { click, engine } from '../../support/input.js';
import * as page from '../../support/page.js';

const { next, nextFrame, until } = page;

// Those that count entries go first, before the tab's history is full.
for (const hasKeys of [false, true]) {
  describe(`history, ${hasKeys ? 'with' : 'without'} the Navigation API`, () => {
    const itHere = (title, test) =>
      page.itIf(!hasKeys || 'navigation' in window, 'the engine has no Navigation API', title, test);
    let view, popup, routed;
    const route = () => view.location.search;
    const settled = () => view[Symbol.for('awaitable-popup/3')].historyEntry.settled;
    const visit = (name) => {
      view.history.pushState({ name }, '', `?${name}`);
      routed = `?${name}`;
    };

    /**
     * An app on its second route, with a router that starts before or after the package. Unlike the router,
     * `onPopState` is also called for the package's own traversals.
     */
    async function start({ isRouterFirst = false, onPopState } = {}) {
      view = await loadPage('late.html');
      if (onPopState) view.addEventListener('popstate', onPopState, true);
      ({ popup } = view);
      if (!hasKeys) Object.defineProperty(view, 'navigation', { value: undefined });
      const startRouter = () => {
        view.addEventListener('popstate', () => (routed = route()));
        for (const name of ['list', 'editor']) visit(name);
      };
      if (isRouterFirst) startRouter();
      await view.eval(`import('/src/index.ts')`);
      if (!isRouterFirst) startRouter();
    }

    async function show() {
      const showing = await page.open(popup, { history: true });
      await settled();
      return showing;
    }

    /** Runs `action` just after the next call of `history.go()`, before the browser has made that traversal. */
    function afterNextGo(action) {
      view.history.go = (delta) => {
        delete view.history.go;
        view.history.go(delta);
        action();
      };
    }

    async function backTo(expected) {
      view.history.back();
      await until(() => routed === expected && route() === expected);
    }

    for (const isRouterFirst of [false, true]) {
      itHere(
        `takes one Back to dismiss and one to leave, with the router started ${isRouterFirst ? 'first' : 'last'}`,
        async () => {
          await start({ isRouterFirst });
          const first = await show();
          popup.dismiss();
          await first.answer;
          const { answer } = await show();
          view.history.back();
          expect([(await answer).reason, route(), routed]).to.eql(['back', '?editor', '?editor']);
          const last = await show();
          popup.dismiss();
          await last.answer;
          await backTo('?list');
        },
      );
    }

    if (hasKeys) {
      itHere('tells a router that started first nothing of an answer', async () => {
        await start({ isRouterFirst: true });
        const { answer } = await show();
        routed = 'nothing';
        popup.dismiss();
        await answer;
        await nextFrame();
        expect(routed).to.equal('nothing');
      });

      itHere("keeps the entry's navigation state", async () => {
        await start();
        view.navigation.updateCurrentEntry({ state: 'before' });
        const { answer } = await show();
        expect(view.navigation.currentEntry.getState()).to.equal('before');
        view.navigation.updateCurrentEntry({ state: 'during' });
        popup.dismiss();
        await answer;
        expect(view.navigation.currentEntry.getState()).to.equal('during');
      });

      itHere("obeys a Back that comes just after the app's push has cancelled our own move", async () => {
        await start();
        const { answer } = await show();
        // As Firefox does when a push comes straight after: the move never happens, and its promises never settle.
        view.navigation.traverseTo = () => {
          delete view.navigation.traverseTo;
          visit('about');
          return { committed: new Promise(() => {}), finished: new Promise(() => {}) };
        };
        popup.dismiss();
        await until(() => route() === '?about');
        view.history.back();
        await next(view.navigation, 'currententrychange');
        await answer;
        expect([route(), routed]).to.eql(['?editor', '?editor']);
        await backTo('?list');
      });

      for (const [how, navigate, expected, before] of [
        ['push', () => visit('about'), '?about', '?editor'],
        ['replacing of its state', () => view.history.replaceState('changed', ''), '?editor', '?list'],
      ]) {
        itHere(`stays on the app's route when a move of ours comes after its ${how} has cancelled it`, async () => {
          await start();
          const { answer } = await show();
          // As Firefox does once the move's `navigate` event has fired: it reports an abort, and moves all the same.
          let destination;
          view.navigation.traverseTo = (key) => {
            delete view.navigation.traverseTo;
            destination = key;
            const aborted = Promise.resolve().then(() => {
              navigate();
              throw new DOMException('', 'AbortError');
            });
            return { committed: aborted, finished: aborted };
          };
          popup.dismiss();
          await answer;
          await view.navigation.traverseTo(destination).committed;
          await until(() => route() === expected);
          for (let frame = 0; frame < 6; frame++) await nextFrame();
          expect([route(), routed]).to.eql([expected, expected]);
          await backTo(before);
        });
      }

      itHere("takes none of the app's entries when the browser ignores the push", async () => {
        await start();
        view.history.pushState = () => {};
        const { answer } = await show();
        popup.dismiss();
        await answer;
        await backTo('?list');
      });
    }

    itHere('leaves the way forward to a guard that refuses a Back', async () => {
      await start();
      await backTo('?list');
      for (let questions = 0; questions < 2; questions++) {
        const { answer } = await show();
        await click(view.ok);
        await answer;
      }
      view.history.forward();
      await next(view, 'popstate');
      expect(route()).to.equal('?editor');
    });

    /** Without the Navigation API only `history.length` reveals a push, and Chromium resets that when a traversal ends. */
    const missesPushDuringTraversal = !hasKeys && engine === 'chromium';

    async function expectPushedRoute() {
      expect([route(), routed, view.history.state]).to.eql(['?about', '?about', { name: 'about' }]);
      await backTo('?editor');
    }

    /** The limit that docs/history.md lists: the address is the old one, and the pushed entry lies ahead of ours. */
    async function expectPushedRouteAhead() {
      expect([route(), routed, view.history.state]).to.eql(['?editor', '?about', { name: 'editor' }]);
      for (const expected of ['?editor', '?about']) {
        view.history.forward();
        await next(view, 'popstate');
        expect(route()).to.equal(expected);
      }
    }

    for (const tasks of [0, 1, 2, 3, 5, 8]) {
      itHere(`handles a route that the app pushes ${tasks} tasks after the dismissal`, async () => {
        let isTraversing = false;
        await start({ onPopState: () => (isTraversing = false) });
        const { answer } = await show();
        afterNextGo(() => (isTraversing = true));
        popup.dismiss();
        for (let task = 0; task < tasks; task++) await new Promise((resolve) => view.setTimeout(resolve));
        const isMissed = missesPushDuringTraversal && isTraversing;
        visit('about');
        await answer;
        for (let frame = 0; frame < 6; frame++) await nextFrame();
        await (isMissed ? expectPushedRouteAhead() : expectPushedRoute());
      });
    }

    itHere('keeps a route that the app pushes as soon as it has the answer', async () => {
      await start();
      const { answer } = await show();
      popup.dismiss();
      await answer;
      visit('about');
      for (let frame = 0; frame < 6; frame++) await nextFrame();
      await expectPushedRoute();
    });

    if (!hasKeys) {
      const outcome = missesPushDuringTraversal ? 'as a known limit, goes back past' : 'returns to';
      it(`${outcome} a route that the app pushes while our entry is being removed`, async () => {
        await start();
        const { answer } = await show();
        afterNextGo(() => visit('about'));
        popup.dismiss();
        await answer;
        await (missesPushDuringTraversal ? expectPushedRouteAhead() : expectPushedRoute());
      });

      it('as a known limit, undoes a replaceState() that comes while our entry is being removed', async () => {
        await start();
        const { answer } = await show();
        const addresses = [];
        afterNextGo(() => {
          view.history.replaceState({ name: 'about' }, '', '?about');
          addresses.push(route());
        });
        popup.dismiss();
        await answer;
        expect([...addresses, route(), view.history.state]).to.eql(['?about', '?editor', { name: 'editor' }]);
        await backTo('?list');
      });
    }

    itHere('keeps two entries that the app pushes meanwhile', async () => {
      await start();
      const { answer } = await show();
      for (const name of ['one', 'two']) visit(name);
      popup.dismiss();
      await answer;
      expect(route()).to.equal('?two');
      for (const name of ['?one', '?editor']) await backTo(name);
    });

    for (const how of ['a link to a fragment', 'a listener']) {
      itHere(`does not undo scrolling by ${how}`, async () => {
        await start();
        view.document.body.insertAdjacentHTML('beforeend', '<p style="height:3000px"></p><p id="far">Far</p>');
        popup.innerHTML = `<a ${how === 'a listener' ? '' : 'href="#far"'} data-popup-dismiss>Go</a>`;
        if (how === 'a listener') popup.addEventListener('dismissed', () => view.scrollTo(0, 2000));
        const { answer } = await show();
        await click(popup.firstChild);
        await answer;
        for (let frame = 0; frame < 6; frame++) await nextFrame();
        expect([view.scrollY >= 2000, view.history.scrollRestoration]).to.eql([true, 'auto']);
      });
    }

    itHere('does not take a link to a fragment for Back, or lose an entry, when the history is full', async () => {
      await start();
      Object.defineProperty(view.history, 'length', { value: 50 });
      popup.innerHTML = '<a href="#here" id="here">Here</a>';
      const { answer } = await show();
      await Promise.all([next(view, 'hashchange'), click(popup.firstChild)]);
      expect(popup.state).to.equal('open');
      for (const name of ['one', 'two']) visit(name);
      popup.dismiss();
      await answer;
      expect(route()).to.equal('?two');
      await backTo('?one');
    });
  });
}
