import assert from 'node:assert/strict';
import { after, test } from 'node:test';

/** Makes a simulated window's names global, as test runners do. Node's own timers and AbortController stay. */
export function install(window) {
  const replaced = ['Event', 'CustomEvent', 'EventTarget', 'FormData', 'navigator'];
  for (const name of Object.getOwnPropertyNames(window).concat('document', 'customElements', 'getComputedStyle')) {
    if (name in globalThis && !replaced.includes(name)) continue;
    const value = name === 'getComputedStyle' ? window[name].bind(window) : window[name];
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  globalThis.window = window;
}

/** What a user's unit tests would do, in a simulated DOM. */
export async function testIn(window, errors) {
  install(window);
  const popups = await import('awaitable-popup');
  const { showPopupAsync } = popups;
  const { document } = window;
  after(() => window.close());
  const check = (title, body) =>
    test(title, async (context) => {
      context.mock.method(console, 'error', (error) => errors.push(error));
      await body();
      await new Promise((resolve) => setImmediate(resolve));
      assert.deepEqual(errors, []);
    });

  check('a declared popup is shown, clicked and awaited', async () => {
    document.body.innerHTML = `<button id="delete">Delete</button><popup-host>
      <app-popup id="sure" anchor="delete" size="280 auto"><button slot="footer" data-popup-dismiss="yes">Yes</button></app-popup>
    </popup-host>`;
    const [opener, yes] = document.querySelectorAll('button');
    const popup = yes.parentNode;
    const events = ['opened', 'closed'].map((type) => new Promise((resolve) => popup.addEventListener(type, resolve)));
    opener.focus();
    const answer = showPopupAsync('sure');
    assert.equal(popup.shadowRoot.querySelector('dialog').open, true);
    await events[0];
    yes.click();
    assert.deepEqual(await answer, { result: 'yes', isLightDismissed: false, reason: 'dismiss' });
    assert.ok(document.activeElement === opener);
    await events[1];
  });

  check('ready-made popups are filled in, clicked and awaited', async () => {
    const answers = [popups.confirmAsync('Sure?'), popups.promptAsync('Name?'), popups.chooseAsync('Which?', ['a'])];
    const control = (selector) => document.querySelector(`[state=open] ${selector}`);
    control('[type=submit]').click();
    control('input').value = 'Ada';
    control('[type=submit]').click();
    control('button').click();
    assert.deepEqual(await Promise.all(answers), [true, 'Ada', 'a']);
  });

  check('temporary popups queue, take Escape and answer from a form', async () => {
    document.body.innerHTML =
      '<template id="t"><form method="dialog"><input name="a" value="1"><button>Go</button></form></template>';
    const answers = [showPopupAsync(() => document.createElement('p')), showPopupAsync('t')];
    document.body.dispatchEvent(
      new window.KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true }),
    );
    assert.equal((await answers[0]).reason, 'escape');
    document.querySelector('[state=open] button').click();
    assert.deepEqual((await answers[1]).result, { a: '1' });
  });

  const withText = (selector, text) =>
    [...document.querySelectorAll(selector)].filter(({ textContent }) => textContent.trim() === text);

  check('a toast is found by its text, and its button is clicked', async () => {
    const outcome = popups.toastAsync('Archived', { buttons: ['Undo'] });
    assert.notEqual(withText('body *', 'Archived').length, 0);
    withText('button', 'Undo')[0].click();
    assert.deepEqual(await outcome, { result: 'Undo', isLightDismissed: false, reason: 'dismiss' });
    assert.equal(withText('body *', 'Archived').length, 0);
  });

  check("a task's toast turns into its success", async () => {
    assert.equal(await popups.withToastAsync(async () => 3, { success: (count) => `Sent ${count}` }), 3);
    assert.notEqual(withText('body *', 'Sent 3').length, 0);
    popups.resetPopups();
  });

  check('resetPopups ends the toasts that show and those that wait, and leaves the page as it was', async () => {
    document.body.innerHTML = '<p>Inbox</p>';
    popups.setToastDefaults({ limit: 1 });
    const outcomes = ['One', 'Two'].map((text) => popups.toastAsync(text, { timeout: 0 }));
    assert.notEqual(withText('body *', 'One').length, 0);
    assert.equal(withText('body *', 'Two').length, 0);
    popups.resetPopups();
    assert.equal(document.body.innerHTML, '<p>Inbox</p>');
    const reasons = (await Promise.all(outcomes)).map(({ reason }) => reason);
    assert.deepEqual(reasons, ['close', 'close']);
  });

  check('a menu is found by its role, and an item of it or of its submenu is clicked', async () => {
    const items = ['Rename', { separator: true }, { label: 'Move to', choices: ['Inbox', 'Archive'] }];
    const choose = (label) => withText('[state=open] [role=menu] [role=menuitem]', label)[0].click();
    const first = popups.menuAsync(items);
    choose('Rename');
    assert.equal(await first, 'Rename');
    const second = popups.menuAsync(items);
    choose('Move to');
    choose('Archive');
    assert.equal(await second, 'Archive');
    assert.equal(document.querySelectorAll('[state=open] [role=menu]').length, 0);
  });
}
