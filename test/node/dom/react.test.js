// What can go wrong around `reactContent`. The ordinary ways are covered by the app in demo/react.
import assert from 'node:assert/strict';
import { after, afterEach, beforeEach, test } from 'node:test';
import { JSDOM } from 'jsdom';
import { install } from './scenario.js';

const { window } = new JSDOM('<!doctype html><body>', { url: 'http://localhost/' });
await new Promise((resolve) => window.addEventListener('load', resolve));
install(window);
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
after(() => window.close());

const { act, createElement: h, lazy, StrictMode, Suspense, useLayoutEffect, useState } = await import('react');
const { createRoot } = await import('react-dom/client');
const { showPopupAsync } = await import('awaitable-popup');
const { PopupOutlet, reactContent } = await import('awaitable-popup/react');

const fault = new Error('The content failed.');
const Answer = ({ dismiss }) => h('button', { onClick: () => dismiss('yes') }, 'Yes');
const NeverLoads = lazy(() => new Promise(() => {}));
const popup = () => document.querySelector('app-popup');
const click = () => act(async () => popup().querySelector('button').click());

let root;
let caught;
const render = (...children) => act(async () => root.render(h(StrictMode, null, h(Suspense, null, ...children))));

/** Wraps the promise, which an async function would otherwise wait for. */
async function show(component) {
  let settled;
  await act(async () => void (settled = showPopupAsync(reactContent(component)).catch((error) => ({ error }))));
  return { settled };
}

beforeEach(() => {
  caught = [];
  const container = document.body.appendChild(document.createElement('div'));
  root = createRoot(container, { onCaughtError: (error) => caught.push(error) });
  return render(h(PopupOutlet));
});

afterEach(async () => {
  await act(async () => {
    root.unmount();
    if (popup()) await new Promise((resolve) => popup().addEventListener('closed', resolve));
  });
  assert.equal(popup(), null);
});

test('a component that throws as it first renders rejects with its error', async () => {
  const { settled } = await show(() => {
    throw fault;
  });
  assert.equal((await settled).error, fault);
});

test('a component that throws later ends its popup, and React reports the error', async () => {
  const { settled } = await show(() => {
    const [isBroken, setBroken] = useState(false);
    if (isBroken) throw fault;
    return h('button', { onClick: () => setBroken(true) });
  });
  await click();
  assert.equal((await settled).reason, 'removed');
  assert.deepEqual(caught, [fault]);
});

for (const [state, component] of Object.entries({ open: Answer, loading: NeverLoads })) {
  test(`a popup that is ${state} ends when the outlet is unmounted`, async () => {
    const { settled } = await show(component);
    await render();
    assert.equal((await settled).reason, 'removed');
  });
}

test('a popup ends when Suspense hides the outlet', async () => {
  const { settled } = await show(Answer);
  await render(h(PopupOutlet), h(NeverLoads));
  assert.equal((await settled).reason, 'removed');
});

test('a lazy component answers once it has loaded', async () => {
  let load;
  const loading = new Promise((resolve) => (load = resolve));
  const { settled } = await show(lazy(() => loading));
  await act(async () => load({ default: Answer }));
  await click();
  assert.equal((await settled).result, 'yes');
});

test('a lazy component that fails to load rejects with the cause', async () => {
  const { settled } = await show(lazy(() => Promise.reject(fault)));
  assert.equal((await settled).error, fault);
});

test('an effect that runs before the outlet has mounted can show a component', async () => {
  let answer;
  function Asker() {
    useLayoutEffect(() => void (answer ??= showPopupAsync(reactContent(Answer))), []);
  }
  await render();
  await render(h(Asker), h(PopupOutlet));
  await click();
  assert.equal((await answer).result, 'yes');
});

test('with no outlet the promise rejects', async () => {
  await render();
  const { settled } = await show(Answer);
  assert.equal((await settled).error.code, 'not-found');
});
