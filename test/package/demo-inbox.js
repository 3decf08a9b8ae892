import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { accessibilityFaults } from './support/accessibility.js';

const onTop = 'app-popup[state=open]';
const toast = '.popup-toast';
const firstRow = '.mail:first-child';
const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 2, `${actual} is not ${expected}`);

/** Runs in the page. Gives the centre of the last match, of those that say `words` if any are given. */
function centreOf(selector, words) {
  const matches = [...document.querySelectorAll(selector)];
  const match = matches.findLast(({ textContent }) => !words || textContent.trim() === words);
  if (!match) throw new Error(`There is no ${selector} that says "${words}".`);
  if (match.closest('.app')) match.closest('.app').scrollIntoView({ block: 'center' });
  const { x, y, width, height } = match.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** The front page's inbox, as a user works it. */
class Inbox {
  constructor({ browser, user }) {
    this.browser = browser;
    this.user = user;
  }

  async click(selector, words = '', options = {}) {
    await this.browser.click(await this.browser.evaluate(centreOf, selector, words), options);
  }

  /** Presses the control of a feature: in the first row, if every row has one. */
  use(feature) {
    return this.click(`:is(.bar, .tools, ${firstRow}) > [data-feature=${feature}]`);
  }

  async open(feature) {
    await this.use(feature);
    await this.user.seesPopup();
  }

  async pick(item) {
    await this.click('.popup-menu-item', item);
  }

  async goTo(folder) {
    await this.user.seesNoPopup();
    await this.open('drawer');
    await this.user.click('#folders', folder);
    await this.user.seesNoPopup();
  }

  async drag(from, to) {
    await this.browser.mouseMove(from);
    await this.browser.mouseDown();
    await this.browser.mouseMove({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await this.browser.mouseMove(to);
    await this.browser.mouseUp();
    await this.user.seesPopup();
  }

  subjects() {
    return this.browser.evaluate(() => [...document.querySelectorAll('.subject > span')].map((e) => e.textContent));
  }

  /** The title of the feature whose code is showing. */
  code() {
    return this.user.reads('.features > [aria-pressed=true]');
  }
}

/** The demo's inbox, clicked through. `setUp` gives the browser and its visitor, on the front page. */
export function describeInbox(setUp) {
  const start = () => ({ ...setUp(), inbox: new Inbox(setUp()) });

  async function leaveDraft({ browser, user, inbox }, answer) {
    await inbox.open('compose');
    await browser.type('Lunch');
    await user.press('Escape');
    await user.sees(`${onTop}:not(#compose)`);
    await user.click(`${onTop}:not(#compose)`, answer);
  }

  describe('the inbox', () => {
    it("stars a mail from its row's menu, which then has a tick", async () => {
      const { user, inbox } = start();
      await inbox.open('menu');
      await inbox.pick('Starred');
      await user.sees(`${firstRow} .star`);
      await user.seesNoPopup();
      await inbox.open('menu');
      assert.equal(await user.reads('[aria-checked=true]'), 'Starred');
    });

    it('moves a mail by a right-click and a submenu, to a folder that the drawer leads to', async () => {
      const { user, inbox } = start();
      await inbox.click('.mail:nth-child(4) .from', '', { button: 'right' });
      await user.seesPopup();
      await inbox.pick('Move to');
      await user.sees(`${onTop} .popup-menu-item[aria-expanded=true]`);
      await inbox.pick('Bills');
      await inbox.goTo('Bills');
      assert.deepEqual(await inbox.subjects(), ['Receipt for your order']);
      assert.equal(await inbox.code(), 'Drawer');
    });

    it('deletes a mail, keeps focus in the app, and brings the mail back with Undo', async () => {
      const { browser, user, inbox } = start();
      const subjects = await inbox.subjects();
      await inbox.use('undo');
      await user.sees(`${toast} button`);
      assert.deepEqual(await inbox.subjects(), subjects.slice(1));
      assert.ok(await browser.evaluate(() => document.activeElement.matches('.app h3')));
      await user.click(toast, 'Undo');
      await user.sees('.mail:nth-child(6)');
      assert.deepEqual(await inbox.subjects(), subjects);
    });

    it('filters while the panel is open, and lets a press outside land', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('filter');
      await user.click('#filters', 'Unread');
      assert.equal((await inbox.subjects()).length, 2);
      await user.click('#filters', 'Words');
      await browser.type('book');
      assert.deepEqual(await inbox.subjects(), ['Your book has come in']);
      await inbox.use('undo');
      await user.seesNoPopup();
      assert.equal(await user.reads('.app .empty'), 'Nothing matches the filter.');
    });

    it('reads a mail in a sheet that is pulled up to its top snap point, and archives it', async () => {
      const { browser, user, inbox } = start();
      await browser.setViewport({ width: 360, height: 640 });
      await inbox.open('sheet');
      const { top, height } = await user.boxOf(onTop);
      assertNear(height, 280);
      await inbox.drag({ x: 170, y: top + 10 }, { x: 170, y: 20 });
      assertNear((await user.boxOf(onTop)).height, 640);
      await user.click(onTop, 'Archive');
      await inbox.goTo('Archive');
      assert.deepEqual(await inbox.subjects(), ['Your tickets to Lisbon']);
    });

    for (const [answer, drafts] of [
      ['Save', ['Lunch']],
      ['Discard', []],
    ]) {
      it(`leaves a draft with ${answer}`, async () => {
        const { inbox } = start();
        await leaveDraft(start(), answer);
        await inbox.goTo('Drafts');
        assert.deepEqual(await inbox.subjects(), drafts);
      });
    }

    it('goes back to a draft with Cancel, and sends it', async () => {
      const { user, inbox } = start();
      await leaveDraft(start(), 'Cancel');
      await user.seesPopup('compose');
      await user.click('#compose', 'Send');
      await user.sees(toast);
      await inbox.goTo('Sent');
      assert.deepEqual(await inbox.subjects(), ['Lunch']);
    });

    it("takes a press on a toast's button over the modal, which stays", async () => {
      const { user, inbox } = start();
      await inbox.open('compose');
      await user.click('#compose', 'Add a photo');
      await user.sees(`${toast} button`);
      assert.match(await user.reads('#attached'), /harbour/);
      await user.click(toast, 'Remove');
      await user.sees('#compose[state=open] #attached:empty');
      assert.equal(await inbox.code(), 'Over a modal');
    });

    it('follows a check for mail with one toast', async () => {
      const { user, inbox } = start();
      await Promise.all([user.glimpses(`${toast} [role=progressbar]`), inbox.use('task')]);
      await user.sees(`${toast} [data-tone=success]`);
      assert.match(await user.reads(toast), /New mail from Parcel service/);
      assert.equal((await inbox.subjects())[0], 'Out for delivery');
    });

    it('moves and resizes the notes, which stay while the app is used', async () => {
      const { user, inbox } = start();
      await inbox.open('notes');
      const first = await user.boxOf('#notes');
      await inbox.drag({ x: first.x + 120, y: first.y + 30 }, { x: first.x + 20, y: first.y + 80 });
      const { right, bottom } = await user.boxOf('#notes');
      await inbox.drag({ x: right - 3, y: bottom - 3 }, { x: right + 37, y: bottom + 27 });
      await inbox.use('undo');
      await user.sees(toast);
      await user.seesPopup('notes');
      const last = await user.boxOf('#notes');
      for (const [side, change] of Object.entries({ x: -100, y: 50, width: 40, height: 30 })) {
        assertNear(last[side] - first[side], change);
      }
    });

    it('sets an away reply in three steps, as a sheet on a phone', async () => {
      const { browser, user, inbox } = start();
      await browser.setViewport({ width: 360, height: 640 });
      await inbox.open('wizard');
      assertNear((await user.boxOf('#away')).bottom, 640);
      for (const button of ['Set up', 'Next', 'Turn on']) {
        await user.seesPopup('away');
        await user.click('#away', button);
      }
      await user.seesNoPopup();
      assert.equal(await user.reads('.banner > span'), 'You are away until Monday.');
    });

    it('lists for each feature the code that is in its file', async () => {
      const { browser, user } = start();
      const features = await browser.evaluate(() =>
        [...document.querySelectorAll('.features > button')].map(({ value, textContent }) => [value, textContent]),
      );
      assert.equal(features.length, 10);
      for (const [name, title] of features) {
        await user.click('.features', title);
        const file = readFileSync(new URL(`../../demo/inbox/features/${name}.js`, import.meta.url), 'utf8');
        const listed = await user.reads('.tour pre');
        assert.ok(listed && file.replace(/\s+/g, ' ').replaceAll('export ', '').includes(listed), `${title} differs.`);
      }
    });

    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360],
    ]) {
      it(`fits and passes axe at ${width} px in ${colorScheme}, with each of its popups and a toast`, async (test) => {
        const { browser, user, inbox } = start();
        if (!browser.supports.media) return test.skip('This driver cannot choose a colour scheme.');
        await browser.setViewport({ width, height: 720 });
        await browser.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        for (const feature of ['menu', 'filter', 'drawer', 'sheet', 'compose', 'notes', 'wizard']) {
          await inbox.open(feature);
          const { left, right } = await user.boxOf(onTop);
          assert.ok(left >= 0 && right <= width, `The ${feature} runs from ${left} to ${right}.`);
          // axe advises against giving a <dialog> another role, and a menu's panel must not be announced as a dialog.
          const isExpected = (fault) => feature === 'menu' && /^aria-allowed-role at app-popup.*,dialog:/.test(fault);
          const faults = (await accessibilityFaults(browser)).filter((fault) => !isExpected(fault));
          assert.deepEqual(faults, []);
          await user.press('Escape');
          await user.seesNoPopup();
        }
        await inbox.use('undo');
        await user.sees(toast);
        assert.deepEqual(await accessibilityFaults(browser), []);
      });
    }
  });
}
