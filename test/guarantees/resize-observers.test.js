// A browser reports an error on `window` if a ResizeObserver's callback resizes an observed element that is no deeper in
// the tree than the one it was called for. Development servers cover the page with that error, and monitors record it.

import { expect } from '@open-wc/testing';
import { chooseAsync, showPopupAsync, toastAsync, withLoaderAsync } from '../../src/index.js';
import { deferred } from '../support/deferred.js';
import * as page from '../support/page.js';
import { useToasts } from '../support/toasts.js';

const nestDeeply = (markup) => '<div>'.repeat(20) + markup + '</div>'.repeat(20);

/** Gives every observer time to start, to be called, and to be called again for what that changed. */
async function letObserversRun() {
  for (let frame = 0; frame < 3; frame++) await page.nextFrame();
}

async function expectNoError() {
  await letObserversRun();
  expect(page.takeErrors()).to.eql([]);
}

/** Observes an element as the app's own code would. */
function observe(element) {
  const observer = new ResizeObserver(() => {});
  observer.observe(element);
  page.afterTest(() => observer.disconnect());
}

describe('No ResizeObserver loop is reported', () => {
  useToasts();

  it('when a popup that holds the toasts is hidden', async () => {
    const { root, popup } = page.mount(nestDeeply('<app-popup id="popup">Some words</app-popup>'));
    const { answer } = await page.open(popup);
    void toastAsync('Saved');
    await letObserversRun();
    root.hidden = true;
    expect((await answer).reason).to.equal('removed');
    await expectNoError();
    expect(page.isSeen(document.querySelector('.popup-toast'))).to.equal(true);
  });

  it('when the code that awaits a hidden popup changes the layout', async () => {
    const { sidebar } = page.mount('<aside id="sidebar" style="height: 50px"></aside>');
    observe(sidebar);
    const { root, answer } = await page.openPopup();
    await letObserversRun();
    root.hidden = true;
    await answer;
    sidebar.style.height = '100px';
    await expectNoError();
  });

  it('when a popup is hidden before its first frame', async () => {
    const { root, popup } = page.mount('<app-popup id="popup"><p>Some words</p></app-popup>');
    const answer = showPopupAsync(popup);
    void toastAsync('Saved');
    await Promise.resolve();
    root.hidden = true;
    expect((await answer).reason).to.equal('removed');
    await expectNoError();
  });

  it('when a searchable list takes the width of an anchor that grows', async () => {
    const { anchor } = page.mount(nestDeeply('<button id="anchor" style="width: 300px">City</button>'));
    void chooseAsync('City', ['Oslo', 'Lima'], { search: true, anchor, size: 'anchor auto' });
    const popup = await page.shown();
    await letObserversRun();
    anchor.style.width = '400px';
    await page.until(() => Math.round(page.boxOf(popup).width) === 400);
    await expectNoError();
  });

  it('when the app observes the content of a popup whose anchor shrinks', async () => {
    const { anchor } = page.mount(nestDeeply('<button id="anchor" style="width: 400px">Chart</button>'));
    const { popup, chart } = await page.openPopup('<p id="chart">Chart</p>', 'anchor="anchor" size="anchor auto"');
    observe(chart);
    await letObserversRun();
    anchor.style.width = '300px';
    await page.until(() => Math.round(page.boxOf(popup).width) === 300);
    await expectNoError();
  });

  it('when a popup grows just as its id moves to another anchor', async () => {
    const { anchor, other } = page.mount('<button id="anchor">One</button><p><button id="other">Two</button></p>');
    const { popup, text } = await page.openPopup('<p id="text">Some words</p>', 'anchor="anchor"');
    await letObserversRun();
    anchor.removeAttribute('id');
    other.id = 'anchor';
    text.style.height = '100px';
    await page.until(() => page.boxOf(popup).top > page.boxOf(other).bottom);
    await expectNoError();
  });

  it('when the rows of a searchable list wrap', async () => {
    const choices = ['The first of two very long choices in this list', 'The second of two very long choices in it'];
    void chooseAsync('Which?', choices, { search: true });
    await page.shown();
    await letObserversRun();
    await page.resizeTo(300, 600);
    await expectNoError();
  });

  it('when the loader covers a region that grows', async () => {
    const { region } = page.mount(nestDeeply('<div id="region" style="height: 200px"></div>'));
    const task = deferred();
    const done = withLoaderAsync(() => task.promise, { region, delay: 0, minDuration: 0 });
    await letObserversRun();
    region.style.height = '2000px';
    await expectNoError();
    task.resolve();
    await done;
  });
});
