import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chosenEngines, openBrowser } from '../tools/browser/open-browser.js';
import { serveFolder } from '../tools/static-server.js';
import { accessibilityFaults } from './support/accessibility.js';
import { Visitor } from './support/visitor.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const answered = (result) => `{ result: ${result}, isLightDismissed: false, reason: 'dismiss' }`;
const backedOut = (reason) => `{ result: undefined, isLightDismissed: true, reason: '${reason}' }`;
const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 1, `${actual} is not ${expected}`);

/** For each example, the button that opens its first popup, and that popup. */
const entrances = {
  intro: ['Delete file', 'sure'],
  'ready-made': ['Choose'],
  login: ['Sign in'],
  loader: ['Upload photos'],
  centred: ['Send invoice', 'invoice'],
  anchored: ['top', 'tip'],
  sized: ['280 × 220', 'notes'],
  queued: ['Show three at once', 'saved'],
  nested: ['Order coffee', 'coffee'],
  guard: ['Open draft', 'draft'],
  form: ['Invite someone', 'invitation'],
  checkout: ['Check out', 'order-steps'],
  'view-model': ['My account'],
  navigation: ['My notes', 'my-notes'],
  'markup-only': ['Share', 'share'],
};

// One engine is enough here: what the page shows is tested on all of them by the browser suite.
for (const engine of chosenEngines().slice(0, 1)) {
  describe(`the front page in ${engine}`, () => {
    let server, browser, user, complaints;

    async function open(section, button = entrances[section][0]) {
      await user.click(`#${section}`, button);
      await user.seesPopup(entrances[section][1]);
    }

    async function outcomeOf(section) {
      await user.seesNoPopup();
      return user.reads(`#${section} output`);
    }

    before(async () => {
      server = await serveFolder(root, { only: ['index.html', 'demo', 'dist', 'node_modules'] });
      browser = await openBrowser(engine);
      user = new Visitor(browser);
    });

    beforeEach(async () => {
      await browser.reset();
      complaints = [];
      // WebKit's driver has no page, and no other way to hear the console.
      browser.page
        ?.on('pageerror', (error) => complaints.push(error.message))
        .on('console', (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
      await browser.goto(server.url);
      await user.sees('main:not([aria-busy])');
    });

    afterEach(() => assert.deepEqual(complaints, []));

    after(async () => {
      server?.close();
      await browser?.close();
    });

    it('has no example that these tests leave out', async () => {
      const ids = await browser.evaluate(() => [...document.querySelectorAll('.example')].map((e) => e.parentNode.id));
      assert.deepEqual(ids, Object.keys(entrances));
    });

    it('loads nothing from elsewhere', async () => {
      const urls = await browser.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      assert.deepEqual([...new Set(urls.map((url) => new URL('/', url).href))], [server.url]);
    });

    it('lists the markup and the script that run', async () => {
      const source = await browser.evaluate(async () => {
        const { markup, script } = await import(new URL('demo/sections/guard.js', location.href).href);
        return [markup, String(script)].map((text) => text.replace(/\s+/g, ' ').trim());
      });
      const markup = await user.reads('#guard .listing:first-child pre');
      const script = await user.reads('#guard .listing:last-child pre');
      assert.deepEqual([markup, `function script(log) { ${script} }`], source);
    });

    it('goes to the section that the address names', async () => {
      await browser.reset();
      await browser.goto(`${server.url}#nested`);
      await user.sees('main:not([aria-busy])');
      const { top } = await user.boxOf('#nested');
      assert.ok(top >= 0 && top < 100, `The section is at ${top}.`);
    });

    it('answers the first example', async () => {
      await open('intro');
      await user.click('#sure', 'Delete');
      assert.equal(await outcomeOf('intro'), answered("'yes'"));
    });

    it('answers each ready-made popup', async () => {
      const answers = {
        Alert: ['OK', 'undefined'],
        Confirm: ['Delete', 'true'],
        Prompt: ['OK', "'Summer'"],
        Choose: ['Size', "'Size'"],
      };
      for (const [opener, [button, result]] of Object.entries(answers)) {
        await open('ready-made', opener);
        await user.click('[state=open]', button);
        assert.equal(await outcomeOf('ready-made'), `{ result: ${result} }`);
      }
    });

    it('signs in at the second try', async () => {
      await open('login');
      await browser.type('ada');
      await user.press('Tab');
      await user.press('Enter');
      await user.sees('[state=open] form > [role=alert]:not(:empty)');
      await browser.type('popup');
      await user.press('Enter');
      assert.equal(await outcomeOf('login'), "{ result: { user: 'ada', password: 'popup', remember: false } }");
    });

    it('checks out in three steps, as a sheet on a phone', async () => {
      await browser.setViewport({ width: 360, height: 640 });
      await open('checkout');
      assertNear((await user.boxOf('#order-steps')).bottom, 640);
      for (const button of ['Delivery', 'Payment', 'Place order']) {
        await user.seesPopup('order-steps');
        await user.click('#order-steps', button);
      }
      assert.equal(await outcomeOf('checkout'), answered("'ordered'"));
    });

    it('signs in through a view model', async () => {
      await open('view-model');
      await browser.type('ada');
      await user.press('Tab');
      await browser.type('popup');
      await user.press('Enter');
      assert.equal(await outcomeOf('view-model'), answered("'ada'"));
    });

    it('goes from a list to a detail, and deletes it', async () => {
      await open('navigation');
      await user.click('#my-notes', 'Call Ada');
      await user.sees('#note-pages > :nth-child(2)');
      await user.click('#my-notes', 'Delete');
      await user.sees('popup-host > [state=open]');
      await user.click('popup-host', 'OK');
      await user.sees('#note-pages > :only-child');
      assert.equal(await user.reads('#note-pages'), 'Buy oatsBook the train');
    });

    it('runs a loader to its end', async () => {
      await open('loader');
      assert.equal(await outcomeOf('loader'), "{ result: 'uploaded' }");
    });

    it('tells an answer from Escape and from the backdrop', async () => {
      await open('centred');
      await user.click('#invoice', 'Send');
      assert.equal(await outcomeOf('centred'), answered("'send'"));
      await open('centred');
      await user.press('Escape');
      assert.equal(await outcomeOf('centred'), backedOut('escape'));
      await open('centred');
      await user.clickBackdrop();
      assert.equal(await outcomeOf('centred'), backedOut('backdrop'));
    });

    it('anchors on the side that each button names', async () => {
      const gaps = {
        top: (popup, anchor) => anchor.top - popup.bottom,
        right: (popup, anchor) => popup.left - anchor.right,
        left: (popup, anchor) => anchor.left - popup.right,
        'bottom-start': (popup, anchor) => popup.top - anchor.bottom,
      };
      for (const [index, [placement, gapBetween]] of Object.entries(gaps).entries()) {
        await open('anchored', placement);
        const gap = gapBetween(await user.boxOf('#tip'), await user.boxOf(`[name=side]:nth-child(${index + 1})`));
        assert.ok(gap > 0 && gap < 20, `The gap for ${placement} is ${gap}.`);
        await user.click('#tip', 'Got it');
        assert.equal(await outcomeOf('anchored'), answered("'ok'"));
      }
    });

    it('takes the size that each button names', async () => {
      async function sizeFrom(button) {
        await open('sized', button);
        const box = await user.boxOf('#notes');
        await user.click('#notes', 'Done');
        assert.equal(await outcomeOf('sized'), answered("'read'"));
        return box;
      }
      const [fixed, share, full] = [await sizeFrom('280 × 220'), await sizeFrom('60% auto'), await sizeFrom('full')];
      assertNear(fixed.width, 280);
      assertNear(fixed.height, 220);
      assertNear((100 * share.width) / full.width, 60);
      assertNear(full.height, 600);
    });

    it('shows queued popups in order', async () => {
      await open('queued');
      await user.click('#saved', 'Next');
      await user.seesPopup('synced');
      await user.click('#synced', 'Next');
      await user.seesPopup('updated');
      await user.click('#updated', 'Done');
      assert.equal(await outcomeOf('queued'), answered("'third'"));
      assert.equal(await user.reads('#queued .earlier'), "after 'first', 'second'");
    });

    it("comes back from a nested popup with that popup's answer", async () => {
      await open('nested');
      await user.click('#coffee', 'Change milk');
      await user.seesPopup('milks');
      await user.click('#milks', 'Oat');
      await user.seesPopup('coffee');
      assert.equal(await user.reads('#milk'), 'oat');
      await user.click('#coffee', 'Order');
      assert.equal(await outcomeOf('nested'), answered("'ordered'"));
    });

    it('keeps a guarded popup open until the user agrees', async () => {
      await open('guard');
      for (const answer of ['Keep editing', 'Discard']) {
        await user.seesPopup('draft');
        await user.press('Escape');
        await user.seesPopup('discard');
        await user.click('#discard', answer);
      }
      assert.equal(await outcomeOf('guard'), backedOut('escape'));
    });

    it("answers with a form's fields, once they are valid", async () => {
      await open('form');
      await user.click('#invitation', 'Admin');
      // The browser refuses, and puts focus in the empty field.
      await user.click('#invitation', 'Invite');
      await browser.type('Ada');
      await user.press('Enter');
      assert.equal(await outcomeOf('form'), answered("{ name: 'Ada', admin: 'on' }"));
    });

    it('answers from markup alone', async () => {
      await open('markup-only');
      await user.click('#share', 'My team');
      assert.equal(await outcomeOf('markup-only'), answered("'team'"));
    });

    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360],
    ]) {
      it(`fits and passes axe at ${width} px in ${colorScheme}, with each popup open and with none`, async (test) => {
        if (!browser.supports.media) return test.skip('This driver cannot choose a colour scheme.');
        await browser.setViewport({ width, height: 720 });
        await browser.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        for (const section of Object.keys(entrances)) {
          await open(section);
          assert.deepEqual(await accessibilityFaults(browser), []);
          await browser.evaluate(() => document.querySelector('popup-host').dismissAll());
          await user.seesNoPopup();
        }
        assert.deepEqual(await accessibilityFaults(browser), []);
        assert.ok(await browser.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      });
    }
  });
}
