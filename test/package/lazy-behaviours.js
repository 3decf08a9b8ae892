// What must be the same whether the code is there at the call or arrives later. The page's `api` is the entry point.
import assert from 'node:assert/strict';
import { it } from 'node:test';

/** `context` gives `browser`, `user`, the chunks' `server`, and `open(markup)`, which loads a page with its chunks held back. */
export function itBehavesAsEager(context) {
  const run = (...parts) => context.browser.evaluate(...parts);
  const answer = () => run(() => window.answer);
  const release = () => context.server.release();

  it('answers each kind of question', async () => {
    await context.open();
    await run(() => {
      const { api } = window;
      window.answer = Promise.all([
        api.confirmAsync('Sure?'),
        api.promptAsync('Name', 'Ann'),
        api.askAsync('Which?', [{ label: 'Keep', value: 'Keep', primary: true }]),
        api.formAsync('About you', { age: { type: 'number', initial: 7 } }),
        api.chooseAsync('Fruit', ['Fig', 'Pear']),
      ]);
    });
    release();
    for (const message of ['Sure?', 'Name', 'Which?', 'About you', 'Fruit']) {
      await context.user.seesPopup();
      assert.match(await context.user.reads('app-popup[state=open]'), new RegExp(`^${message}`));
      await context.user.press('Enter');
    }
    assert.deepEqual(await answer(), [true, 'Ann', 'Keep', { age: 7 }, 'Fig']);
  });

  it('keeps the opener, the anchor and the options of the moment of the call', async () => {
    await context.open('<div id="host"></div><input id="field">');
    const point = await run(() => {
      const root = document.querySelector('#host').attachShadow({ mode: 'open' });
      const button = root.appendChild(Object.assign(document.createElement('button'), { textContent: 'Inside' }));
      button.addEventListener('keydown', (anchor) => {
        const options = { anchor, placement: 'right' };
        window.api.showPopupAsync(document.createTextNode('Hello'), options);
        options.placement = 'bottom';
        document.querySelector('#field').focus();
      });
      button.focus();
      return button.getBoundingClientRect().toJSON();
    });
    await context.user.press('F2');
    release();
    await context.user.sees('app-popup[state=open][placed=right]');
    assert.equal(await run(() => document.querySelector('app-popup').opener.textContent), 'Inside');
    assert.equal(Math.round((await context.user.boxOf('app-popup')).left - point.right), 8);
  });

  it('opens one popup for two clicks', async () => {
    await context.open();
    await run(() => {
      window.calls = 0;
      const options = { lightDismiss: 'none' };
      document.querySelector('#opener').onclick = () => window.api.confirmAsync(`Call ${++window.calls}`, options);
    });
    await context.user.click('body', 'Open');
    await context.user.click('body', 'Open');
    release();
    await context.user.seesPopup();
    await context.user.click('app-popup', 'OK');
    await context.user.seesNoPopup();
    assert.equal(await run(() => window.calls), 1);
    await context.user.click('body', 'Open');
    await context.user.seesPopup();
  });

  it('opens a menu from its button, at the item that the key asks for', async () => {
    await context.open();
    await run(() => {
      const button = document.querySelector('#opener');
      window.api.watchMenuButton(button, (options) => (window.answer = window.api.menuAsync(['Cut', 'Copy'], options)));
      button.focus();
    });
    await context.user.press('ArrowUp');
    release();
    await context.user.sees('app-popup[state=open][placed=bottom]');
    await context.user.press('Enter');
    assert.equal(await answer(), 'Copy');
  });

  it('applies defaults, messages and the features that they ask for', async () => {
    await context.open();
    await run(() => {
      window.api.setPopupDefaults({ sheet: true });
      window.api.setPopupDefaults({ className: 'undone' })();
      window.api.setPopupMessages({ affirmative: 'Yes' });
      window.api.setToastDefaults({ className: 'ours' });
      window.api.confirmAsync('Sure?');
      window.api.toastAsync('Saved', { timeout: 0 });
    });
    release();
    await context.user.sees('app-popup[state=open]:not(.undone)');
    await context.user.sees('.popup-toast.ours');
    assert.equal(await context.user.reads('.popup-affirmative'), 'Yes');
    assert.equal(Math.round((await context.user.boxOf('app-popup')).bottom), await run(() => innerHeight));
  });

  it('lets a signal, dismissAll, dismissToasts and resetPopups end a call at once', async () => {
    await context.open();
    const results = await run(async () => {
      const { api } = window;
      const aborter = new AbortController();
      const aborted = api.confirmAsync('One', { signal: aborter.signal }).catch((reason) => reason);
      aborter.abort('stop');
      const early = api.toastAsync('Two', { signal: aborter.signal }).catch((reason) => reason);
      const calls = [
        api.showPopupAsync(document.createTextNode('Three')).then(({ reason }) => reason),
        api.confirmAsync('Four'),
        api.promptAsync('Five'),
        api.menuAsync(['Six']),
        api.toastAsync('Seven').then(({ reason }) => reason),
        Promise.all([api.toastAsync('A'), api.toastAsync('B')]).then(([a, b]) => a !== b && 'separate'),
      ];
      api.dismissAll();
      api.dismissToasts();
      const ended = await Promise.all([aborted, early, ...calls]);
      const reset = api.confirmAsync('Eight');
      api.resetPopups();
      return [...ended, await reset];
    });
    assert.deepEqual(results, ['stop', 'stop', 'close', false, null, null, 'close', 'separate', false]);
    release();
    await run(() => void window.api.alertAsync('Last'));
    await context.user.seesPopup();
    assert.match(await context.user.reads('popup-host'), /^Last\s*OK$/);
  });

  it('passes on what a controller does, also one that has been used before', async () => {
    await context.open();
    await run(() => {
      window.controller = new window.api.PopupController();
      window.api.confirmAsync('First', { controller: window.controller });
      window.api.dismissAll();
      window.answer = window.api.confirmAsync('Second', { controller: window.controller });
      window.controller.update({ message: 'Updated' });
    });
    release();
    await context.user.seesPopup();
    assert.equal(await context.user.reads('[state=open] .popup-message'), 'Updated');
    await run(() => window.controller.dismiss(true));
    assert.equal(await answer(), true);
  });

  it('refuses bad input with its own PopupError', async () => {
    await context.open();
    release();
    const errors = await run(() => {
      const { api } = window;
      const calls = [api.showPopupAsync('nowhere'), api.withLoaderAsync(7), api.confirmAsync('Sure?', { signal: {} })];
      return Promise.all(calls.map((call) => call.catch((error) => error instanceof api.PopupError && error.code)));
    });
    assert.deepEqual(errors, ['not-found', 'bad-source', 'bad-source']);
  });

  it('starts a task at the call, and does not make a quick one wait', async () => {
    await context.open();
    const results = await run(async () => {
      const { api } = window;
      let hasStarted = false;
      const loaded = api.withLoaderAsync(() => (hasStarted = true));
      const startedAtOnce = hasStarted;
      const failed = api
        .withToastAsync(Promise.reject(new Error('Offline')), { failure: ({ message }) => message })
        .catch(String);
      const controller = new api.PopupController();
      const cancelled = api.withLoaderAsync(({ signal }) => new Promise(() => (window.signal = signal)), {
        controller,
      });
      controller.dismiss('given up');
      return [startedAtOnce, await loaded, await failed, await cancelled, window.signal.aborted];
    });
    assert.deepEqual(results, [true, true, 'Error: Offline', 'given up', true]);
    release();
    await context.user.sees('.popup-toast');
    assert.equal(await context.user.reads('.popup-toast-message'), 'Offline');
    await context.user.seesNoPopup();
  });

  it('shows the progress of a slow task, which the user can cancel', async () => {
    await context.open();
    await run(() => {
      const task = ({ signal, progress }) => {
        window.signal = signal;
        progress(0.2, 'Sending');
        progress(0.5);
        return new Promise(() => {});
      };
      window.answer = window.api.withLoaderAsync(task, { cancelable: true, delay: 0 }).catch(({ name }) => name);
    });
    release();
    await context.user.glimpses('app-popup[state=open] progress');
    assert.match(await context.user.reads('app-popup'), /Sending/);
    assert.equal(await run(() => document.querySelector('progress').position), 0.5);
    await context.user.press('Escape');
    assert.deepEqual([await answer(), await run(() => window.signal.aborted)], ['AbortError', true]);
  });
}
