// What every small app under versions/apps/ must pass with a component in a toast. See `toastTasks` in its page.mjs.
import assert from 'node:assert/strict';
import { it } from 'node:test';

const announced = '.popup-toast [aria-live] #count';

/** @param {import('./app-visitor.js').AppVisitor} user */
export function toastComponents(user) {
  async function countTo(count) {
    await user.sees(announced);
    await user.browser.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)));
    await user.clickOn(announced);
    await user.seesText('#count', String(count));
  }

  async function seesOneUnmount() {
    await user.seesNo('.popup-toasts');
    await user.sees('body[data-unmounts="1"]');
  }

  it('a component in a toast has its context, keeps its state under a modal, and is unmounted once', async () => {
    await user.click('nav', 'Toast');
    await countTo(1);
    await user.open('nav', 'Plain');
    await user.sees('app-popup #count');
    await countTo(2);
    await user.clickOn('#done');
    await user.seesText('output', 'Ada: 2');
    await seesOneUnmount();
    await user.seesPopup();
  });

  it('a component in a toast keeps its state while the toast waits', async () => {
    await user.click('nav', 'Toast');
    await countTo(1);
    await user.click('nav', 'Errors');
    await user.seesNo('#count');
    await user.browser.evaluate(() => window.endErrors());
    await user.seesNo('.popup-toast [data-tone=error]');
    await countTo(2);
    await user.press('F6');
    await user.press('Escape');
    await user.seesText('output', 'escape');
    await seesOneUnmount();
  });

  it("a task's success can be a component", async () => {
    await user.click('nav', 'Task toast');
    await countTo(1);
    await user.clickOn('#done');
    await seesOneUnmount();
  });

  it('a component that throws rejects its toast', async () => {
    await user.click('nav', 'Throwing toast');
    await user.seesText('output', 'Rejected: Broken');
    await user.seesNo('.popup-toasts');
    // React and Angular log such an error themselves.
    const others = (await user.takeComplaints()).filter((text) => !/Broken|The above error/.test(text));
    assert.deepEqual(others, []);
  });
}
