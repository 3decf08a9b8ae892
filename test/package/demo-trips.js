import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFaults } from './support/accessibility.js';

const onTop = 'app-popup[state=open]';

/** The demo's flow in view models, clicked through. `setUp` gives the browser and its visitor, on the front page. */
export function describeTrips(setUp) {
  async function signIn() {
    const { browser, user } = setUp();
    await browser.goto(await browser.evaluate(() => document.querySelector('a[href*=trips]').href));
    await user.sees('main:not([aria-busy]) #sign-in');
    await user.click('#sign-in', 'Name');
    await user.sees('#sign-in button[aria-disabled=true]');
    await browser.type('Ada');
    await user.sees('#sign-in button[aria-disabled=false]');
    await user.press('Enter');
    await user.sees('.trips');
    return { browser, user };
  }

  /** Opens the stored trip, changes its nights to 14, and goes on to the last step. */
  async function reviewChange({ browser, user }) {
    await user.click('.trips', 'Lisbon, 4 nights');
    await user.seesPopup();
    await user.click(onTop, 'Next');
    await user.sees('#nights');
    await user.press('Home');
    await browser.type('1');
    await user.click(onTop, 'Review');
    await user.sees(`${onTop} strong`);
  }

  describe('the trip planner', () => {
    it('signs in with no way back, and out again', async () => {
      const { browser, user } = await signIn();
      assert.equal(await browser.evaluate(() => document.querySelector('.app').depth), 1);
      await user.click('.app', 'Sign out');
      await user.sees('.app:not(:has(.trips))');
      await user.click('#sign-in', 'Sign in');
      await user.sees('.trips');
    });

    it('plans a trip by keyboard, in three steps', async () => {
      const { browser, user } = await signIn();
      await user.click('.app', 'Plan a trip');
      await user.seesPopup();
      await browser.type('Oslo');
      for (const next of ['#nights', `${onTop} strong`]) {
        await user.press('Enter');
        await user.sees(next);
      }
      assert.deepEqual(await accessibilityFaults(browser), []);
      await user.press('Enter');
      await user.seesNoPopup();
      assert.equal(await user.reads('.trips li:last-child'), 'Oslo, 2 nights');
      assert.equal(await user.reads('[role=status]'), 'The trip was saved.');
    });

    it('holds off Delete while it saves', async () => {
      const { browser, user } = await signIn();
      await reviewChange({ browser, user });
      // The store's answer waits for this test, however slow the machine is.
      await browser.evaluate(async () => {
        const { TripStore } = await import(new URL('store.js', location).href);
        TripStore.prototype.roundTrip = () => new Promise((resolve) => (window.answer = resolve));
      });
      await user.click(onTop, 'Save');
      await user.sees('button[aria-disabled=true] + button[aria-busy=true]');
      await user.click(onTop, 'Delete');
      await browser.evaluate(() => window.answer());
      await user.seesNoPopup();
      assert.equal(await user.reads('.trips'), 'Lisbon, 14 nights');
    });

    it("asks before the browser's Back drops a change", async () => {
      const { browser, user } = await signIn();
      await user.click('.app', 'Plan a trip');
      await user.seesPopup();
      await browser.type('Oslo');
      await user.goBack();
      await user.sees('app-popup[state=suspended]');
      await user.seesPopup();
      assert.match(await user.reads(onTop), /Discard your changes/);
    });

    it('asks before it drops a change', async () => {
      const { browser, user } = await signIn();
      await reviewChange({ browser, user });
      for (const choice of ['Keep editing', 'Discard']) {
        await user.sees(`${onTop} strong`);
        await user.clickBackdrop();
        await user.sees('app-popup[state=suspended]');
        await user.seesPopup();
        await user.click(onTop, choice);
        await user.sees('body:not(:has([state=closing], [state=suspended]))');
      }
      await user.seesNoPopup();
      assert.equal(await user.reads('.trips'), 'Lisbon, 4 nights');
    });
  });
}
