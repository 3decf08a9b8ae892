import assert from 'node:assert/strict';
import { it } from 'node:test';
import { defaultViewport } from '../../tools/browser/viewport.js';

/** @param {import('./app-visitor.js').AppVisitor} user */
export function zones(user) {
  const noted = () => user.browser.evaluate(() => window.noted);

  for (const name of ['Open menu', 'Component', 'Read', 'Sheet', 'Anchored']) {
    it(`${name}: moving, scrolling, pressing and resizing cause no change detection`, async () => {
      await user.open('#home', name);
      const { x, y, width } = await user.boxOf('app-popup[open]');
      const inside = { x: Math.round(x + width / 2), y: Math.round(y + 10) };
      await user.browser.mouseMove(inside);
      const before = await noted();
      assert.notEqual(before.checks, 0);

      await user.browser.mouseDown();
      for (let step = 0; step < 10; step++) await user.browser.mouseMove({ x: inside.x + step, y: inside.y - step });
      await user.browser.mouseUp();
      await user.browser.wheel({ x: inside.x, y: inside.y + 40 }, 200);
      await user.press('ArrowDown');
      await user.browser.setViewport({ width: 760, height: 560 });
      await user.seesPopup();
      await user.browser.setViewport(defaultViewport);
      assert.equal((await noted()).checks, before.checks);
    });
  }

  // Enter in a text field submits the form. On a slider it is the popup's own key listener that answers.
  for (const type of ['text', 'range']) {
    it(`guards, actions, answers and content run in the app's zone, after Enter in a ${type} field`, async () => {
      await user.open('#home', `Ask for ${type}`);
      await user.press('Enter');
      await user.seesText('output', 'done');
      const callbacks = ['field', 'action', 'guard', 'answer', 'task', 'content', 'cleanUp'];
      assert.deepEqual((await noted()).inZone, Object.fromEntries(callbacks.map((name) => [name, true])));
    });
  }
}
