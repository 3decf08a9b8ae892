import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, describe, it } from 'node:test';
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
    await this.user.sees(`#folders [data-popup-dismiss=${folder}][aria-current=true]`);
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

  /** The focused control's label, or else its text. */
  focused() {
    return this.browser.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  }

  valueOf(selector) {
    return this.browser.evaluate((selector) => document.querySelector(selector).value, selector);
  }

  async reload() {
    await this.browser.goto(await this.browser.evaluate(() => `${location.href}?again`));
    await this.user.sees('main:not([aria-busy])');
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
    afterEach(() => setUp().browser.evaluate(() => sessionStorage.clear()));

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
      const { browser, user, inbox } = start();
      if (browser.supports.otherButtons) await inbox.click('.mail:nth-child(4) .from', '', { button: 'right' });
      else await inbox.click('.mail:nth-child(4) > [data-feature=menu]');
      await user.seesPopup();
      await inbox.pick('Move to');
      await user.sees(`${onTop} .popup-menu-item[aria-expanded=true]`);
      await user.sees('body:not(:has(.popup-menu-status))');
      await inbox.pick('Bills');
      await user.sees(toast);
      await inbox.goTo('Bills');
      assert.deepEqual(await inbox.subjects(), ['Receipt for your order']);
      assert.equal(await inbox.code(), 'Drawer');
      await user.click(toast, 'Undo');
      await user.sees('.app .empty');
    });

    it('deletes one mail for a double-click, and brings the mail back with Undo', async () => {
      const { user, inbox } = start();
      const subjects = await inbox.subjects();
      await inbox.click(`${firstRow} > [data-feature=undo]`, '', { count: 2 });
      await user.sees(`${toast} button`);
      assert.deepEqual(await inbox.subjects(), subjects.slice(1));
      await user.click(toast, 'Undo');
      await user.sees('.mail:nth-child(6)');
      assert.deepEqual(await inbox.subjects(), subjects);
    });

    it('moves focus to the next row when a row goes, or from the last to the one before', async () => {
      const { browser, user, inbox } = start();
      await browser.evaluate(() => document.querySelector('.mail:nth-child(4) > [data-feature=undo]').focus());
      await browser.keyDown('Enter');
      if (browser.supports.keyRepeat) await browser.keyDown('Enter');
      await browser.keyUp('Enter');
      assert.equal(await inbox.focused(), 'Delete: Rehearsal moves to seven');
      for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await user.press(key);
      await user.seesPopup();
      for (const key of ['End', 'Enter']) await user.press(key);
      await user.sees('.mail:nth-child(4):last-child');
      assert.equal(await inbox.focused(), 'More: Rehearsal moves to seven');
    });

    it('sorts from a menu button, whose menu stays open and has a link to the mails as text', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('options');
      await inbox.pick('Sender');
      await inbox.pick('Compact rows');
      await user.sees('#mails.compact');
      assert.deepEqual((await inbox.subjects()).slice(0, 2), ['Seed swap on Saturday', 'Ready to collect']);
      const href = await browser.evaluate(() => document.querySelector('[state=open] a[download="Inbox.txt"]').href);
      assert.match(decodeURIComponent(href), /Choir: Rehearsal moves to seven/);
    });

    it('opens a popup and follows a link from the menu that is written in HTML', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('help');
      await user.press('Enter');
      await user.seesPopup('about');
      await user.press('Escape');
      await user.seesNoPopup();
      assert.equal(await inbox.focused(), 'Help');

      await inbox.open('help');
      await inbox.pick('Go to the playground');
      await user.sees('#playground:target');
      await user.seesNoPopup();
      await browser.evaluate(() => history.replaceState(null, '', location.pathname));
    });

    it('finds a mail by its sender in the picker, and opens it', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('search');
      await browser.type('bakery');
      await user.press('Enter');
      await user.sees(`${onTop} .letter`);
      assert.equal(await user.reads(`${onTop} h3`), 'Receipt for your order');
    });

    it('filters while the panel is open, lets a press outside land, and clears the filter', async () => {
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
      await user.click('.banner', 'Clear filter');
      assert.equal((await inbox.subjects()).length, 5);
      assert.equal(await inbox.valueOf('#filters [name=words]'), '');
    });

    it('reads a mail in a sheet that is pulled up to its top snap point, and archives it', async () => {
      const { browser, user, inbox } = start();
      await browser.setViewport({ width: 360, height: 640 });
      await inbox.open('sheet');
      const { top, height } = await user.boxOf(onTop);
      assertNear(height, 280);
      await inbox.drag({ x: 170, y: top + 10 }, { x: 170, y: 20 });
      assertNear((await user.boxOf(onTop)).height, 640);
      await user.click(onTop, 'Move to Archive');
      await user.sees(`${toast} button`);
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

    it('asks at Back, keeps the draft and its photo over a reload, and opens it again to send it', async () => {
      const { browser, user, inbox } = start();
      if (browser.supports.media) await browser.emulateMedia({ reducedMotion: 'reduce' });
      await inbox.open('compose');
      await browser.type('Lunch');
      await user.click('#compose', 'Add a photo');
      await user.goBack();
      await user.sees(`${onTop}:not(#compose)`);
      await user.click(`${onTop}:not(#compose)`, 'Save');
      await user.seesNoPopup();
      await inbox.reload();
      await inbox.goTo('Drafts');
      await inbox.click(`${firstRow} > .open`);
      await user.seesPopup('compose');
      assert.equal(await inbox.valueOf('#compose [name=subject]'), 'Lunch');
      await user.click('#compose', 'Send');
      await user.sees('.app .empty');
      await inbox.goTo('Sent');
      await inbox.open('sheet');
      assert.match(await user.reads(`${onTop} .photo`), /harbour/);
    });

    it('has the browser ask before a reload drops unsaved text, and only then', async () => {
      const { browser, user, inbox } = start();
      const wouldAsk = () => browser.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
      await inbox.open('compose');
      assert.equal(await wouldAsk(), false);
      await browser.type('Lunch');
      assert.equal(await wouldAsk(), true);
      await user.press('Enter');
      await user.sees(toast);
      assert.equal(await wouldAsk(), false);
    });

    it("shows the menu's code when the keyboard opens a row's menu", async () => {
      const { browser, user, inbox } = start();
      await user.click('.features', 'Wizard');
      await browser.evaluate(() => document.querySelector('.mail > .open').focus());
      await browser.press(['Shift', 'F10']);
      await user.sees('.features > [value=menu][aria-pressed=true]');
      assert.equal(await inbox.focused(), 'Starred');
    });

    it('starts the away steps on their main button, and the next one in its field', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('wizard');
      await user.press('Enter');
      await user.seesPopup('away');
      await browser.type('Hello. ');
      assert.match(await inbox.valueOf('#away [name=reply]'), /Hello\. /);
    });

    it('refuses a subject that is only spaces', async () => {
      const { browser, user, inbox } = start();
      await inbox.open('compose');
      await browser.type('  ');
      await user.press('Enter');
      await user.sees('#compose[state=open] [name=subject]:invalid');
    });

    it('stays on the page at Back from the notes, the filter and a mail, and keeps what was typed', async () => {
      const { browser, user, inbox } = start();
      for (const [feature, text] of Object.entries({ notes: 'Buy oats', filter: 'train', sheet: '' })) {
        await inbox.open(feature);
        await browser.type(text);
        await user.goBack();
        await user.seesNoPopup();
      }
      assert.equal(await inbox.valueOf('#filters [name=words]'), 'train');
      await inbox.reload();
      assert.equal(await inbox.valueOf('#notes textarea'), 'Buy oats');
    });

    it("takes a press on a toast's button over the modal, which stays", async () => {
      const { user, inbox } = start();
      await inbox.open('compose');
      await user.click('#compose', 'Add a photo');
      await user.sees(`${toast} button`);
      assert.match(await user.reads('#attached'), /harbour/);
      await user.click(toast, 'Undo');
      await user.sees('#compose[state=open] #attached > output:empty');
      assert.equal(await inbox.code(), 'Over a modal');
    });

    it('follows a check for mail with one toast, checks once for two presses, and offers Retry', async () => {
      const { user, inbox } = start();
      await Promise.all([user.glimpses(`${toast} [role=progressbar]`), inbox.use('task')]);
      await user.sees(`${toast} [data-tone=success]`);
      assert.match(await user.reads(toast), /New mail from Parcel service/);
      assert.equal((await inbox.subjects())[0], 'Out for delivery');
      await inbox.browser.evaluate(async () => {
        const { mailbox } = await import(new URL('demo/inbox/mailbox.js', location).href);
        const fetchNew = mailbox.fetchNew.bind(mailbox);
        window.fetchCount = 0;
        mailbox.fetchNew = () => {
          window.fetchCount++;
          return fetchNew();
        };
      });
      await user.pressTwice('[data-feature=task]');
      assert.equal(await inbox.browser.evaluate(() => window.fetchCount), 1);
      await user.sees(`${toast} [data-tone=error]`);
      assert.equal((await inbox.subjects()).length, 7);
      await user.click(toast, 'Retry');
      await user.sees('.mail:nth-child(8)');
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
      async function fillIn(name, text) {
        await user.seesPopup('away');
        await inbox.click(`#away [name=${name}]`);
        await browser.evaluate(() => document.activeElement.select());
        await browser.type(text);
      }
      await user.click('#away', 'Set up');
      await fillIn('reply', 'At sea.');
      await user.click('#away', 'Next');
      await fillIn('day', '  ');
      await user.press('Enter');
      await user.sees('#away[state=open] [name=day]:invalid');
      await browser.type('Friday');
      await user.press('Enter');
      await user.sees('.banner');
      assert.equal(await user.reads('.banner > span'), 'You are away until Friday. Your reply: “At sea.”');
    });

    it('lists for each feature the code that is in its file', async () => {
      const { browser, user } = start();
      const features = await browser.evaluate(() =>
        [...document.querySelectorAll('.features > button')].map(({ value, textContent }) => [value, textContent]),
      );
      assert.equal(features.length, 13);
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
        for (const feature of [
          'menu',
          'options',
          'help',
          'search',
          'filter',
          'drawer',
          'sheet',
          'compose',
          'notes',
          'wizard',
        ]) {
          await inbox.open(feature);
          const { left, right } = await user.boxOf(onTop);
          assert.ok(left >= 0 && right <= width, `The ${feature} runs from ${left} to ${right}.`);
          // axe advises against giving a <dialog> another role, and a menu's panel must not be announced as a dialog.
          const isExpected = (fault) =>
            ['menu', 'options', 'help'].includes(feature) &&
            /^aria-allowed-role at (app-popup.*|#help),dialog:/.test(fault);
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
