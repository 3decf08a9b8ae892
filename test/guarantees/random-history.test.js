import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { loadPage } from '../support/frame.js';
import { engine } from '../support/input.js';
import * as page from '../support/page.js';

const { runs = 200, seed = 20261222 } = await (await fetch('/random-use.json')).json();
/** Browsers limit how fast a page may change its history, so each sequence has its own. WebKit counts them together. */
const numRuns = engine === 'webkit' ? 6 : Math.ceil(runs / 10);
const mostBacks = 3;

/** An app with a router, in a frame. */
async function startApp({ isRouterFirst, hasKeys }) {
  const view = await loadPage('late.html');
  if (!hasKeys) Object.defineProperty(view, 'navigation', { value: undefined });
  const app = { view, answers: [], routes: 0, backs: 0, route: '' };
  app.navigate = (method) => {
    app.route = `?${++app.routes}`;
    view.history[method](app.route, '', app.route);
  };
  const startRouter = () => {
    view.addEventListener('popstate', () => (app.route = view.location.search));
    for (let count = 0; count <= mostBacks * 2; count++) app.navigate('pushState');
  };
  view.addEventListener('popstate', () => app.onMove?.(), true);
  if (isRouterFirst) startRouter();
  const script = Object.assign(view.document.createElement('script'), { src: '/dist/awaitable-popup.min.js' });
  await page.next(view.document.head.appendChild(script), 'load');
  if (!isRouterFirst) startRouter();
  app.host = view.document.createElement('popup-host');
  app.settled = () => view[Symbol.for('awaitable-popup/3')].historyEntry.settled;
  return app;
}

async function untilStill(app) {
  for (let frames = 0; frames < 3; frames++) {
    await app.settled();
    await page.nextFrame();
  }
}

const steps = {
  show(app, { whenBusy, isVetoed }) {
    const options = { history: true, whenBusy, beforeDismiss: () => !isVetoed };
    app.answers.push(app.view.AwaitablePopup.showPopupAsync(() => {}, options));
  },
  dismiss: (app) => app.host.current?.dismiss(),
  push: (app) => app.navigate('pushState'),
  replace: (app) => app.navigate('replaceState'),
  task: (app) => new Promise((resolve) => app.view.setTimeout(resolve)),
  frame: () => page.nextFrame(),
  async back(app) {
    if (app.backs++ >= mostBacks) return;
    await untilStill(app);
    await new Promise((resolve) => {
      app.onMove = resolve;
      app.view.history.back();
    });
    await untilStill(app);
  },
};

const step = fc.record({
  name: fc.constantFrom('show', 'show', 'dismiss', 'frame', ...Object.keys(steps)),
  whenBusy: fc.constantFrom('queue', 'stack', 'replace'),
  isVetoed: fc.constantFrom(false, false, true),
});

it(`never leaves a route under another's address, in ${numRuns} random sequences`, async function () {
  this.timeout(numRuns * 10_000);
  const play = async (setUp, sequence) => {
    const app = await startApp(setUp);
    for (const each of sequence) await steps[each.name](app, each);
    app.host.dismissAll();
    await Promise.all(app.answers);
    await untilStill(app);
    expect([app.view.location.search, app.view.history.state]).to.eql([app.route, app.route]);
    app.view.frameElement.remove();
  };
  const sequence = fc.array(step, { minLength: 5, maxLength: 14, size: 'max' });
  await fc.assert(fc.asyncProperty(fc.record({ isRouterFirst: fc.boolean(), hasKeys: fc.boolean() }), sequence, play), {
    seed,
    numRuns,
    includeErrorInReport: true,
  });
});
