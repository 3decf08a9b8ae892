import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { serveFolder } from '../../tools/static-server.js';
import { describeInbox } from './demo-inbox.js';
import { appearanceFor, Playground } from './demo-playground.js';
import { describeTrips } from './demo-trips.js';
import { DemoVisitor } from './demo-visitor.js';
import { accessibilityFaults } from './support/accessibility.js';
import { assertPasses } from './support/assert-passes.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const answered = (result) => `{ result: ${result}, isLightDismissed: false, reason: 'dismiss' }`;
const backedOut = (reason) => `{ result: undefined, isLightDismissed: true, reason: '${reason}' }`;
const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 1, `${actual} is not ${expected}`);

/** The library warns of each half-typed size. */
const sizeWarning = /size cannot be/;
/** What a browser says of a module on a file:// page. */
const refusedModule = /CORS|Cross-Origin|ERR_FAILED|Module source URI/;

/** For each example, the button that opens its first popup, and that popup. */
const entrances = {
  intro: ['Delete file', 'sure'],
  'ready-made': ['Choose'],
  login: ['Sign in'],
  loader: ['Upload photos'],
  queued: ['Show three at once', 'saved'],
  'view-model': ['My account'],
  navigation: ['My notes', 'my-notes'],
};

it("has the types of the trip planner's view models right, its routes among them", () => {
  const options = ['--ignoreConfig', '--noEmit', '--allowJs', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  assertPasses('typescript/bin/tsc', [...options, 'demo/trips/pages.js'], root);
});

// One engine is enough here: what the page shows is tested on all of them by the browser suite.
for (const engine of chosenEngines().slice(0, 1)) {
  describe(`the built front page in ${engine}`, () => {
    let server, url, browser, user, playground, complaints;

    async function open(section, button = entrances[section][0]) {
      await user.click(`#${section}`, button);
      await user.seesPopup(entrances[section][1]);
    }

    async function outcomeOf(section) {
      await user.seesNoPopup();
      return user.reads(`#${section} output`);
    }

    function forgive(expected) {
      complaints = complaints.filter((text) => !expected.test(text));
    }

    before(async () => {
      execFileSync(process.execPath, ['tools/build-demo.js'], { cwd: root });
      // Under a sub-path, with nothing else in reach.
      server = await serveFolder(join(root, 'demo'), { only: ['dist'] });
      url = `${server.url}dist/`;
      browser = await openBrowser(engine);
      user = new DemoVisitor(browser);
      playground = new Playground(browser);
    });

    beforeEach(async () => {
      await browser.reset();
      complaints = [];
      // WebKit's driver has no page, and no other way to hear the console.
      browser.page
        ?.on('pageerror', (error) => complaints.push(error.message))
        .on('console', (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
      await browser.goto(url);
      await user.sees('main:not([aria-busy])');
    });

    afterEach(() => assert.deepEqual(complaints, []));

    after(async () => {
      server?.close();
      await browser?.close();
    });

    describeInbox(() => ({ browser, user }));
    describeTrips(() => ({ browser, user }));

    it('has no example that these tests leave out', async () => {
      const ids = await browser.evaluate(() => [...document.querySelectorAll('.example')].map((e) => e.parentNode.id));
      assert.deepEqual(ids, Object.keys(entrances).toSpliced(1, 0, 'inbox', 'playground'));
    });

    it('loads nothing from elsewhere', async () => {
      const urls = await browser.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      assert.deepEqual([...new Set(urls.map((name) => name.slice(0, url.length)))], [url]);
    });

    it('links only to files that are there', async () => {
      const links = await browser.evaluate(() => [...document.querySelectorAll('.summary a')].map(({ href }) => href));
      const responses = await Promise.all(links.map((link) => fetch(link, { method: 'HEAD' })));
      assert.deepEqual([...new Set(responses.map(({ status }) => status))], [200]);
    });

    it('runs from the checkout too, as `npm start` serves it', async (test) => {
      const checkout = await serveFolder(root, { only: ['index.html', 'demo', 'dist', 'node_modules'] });
      test.after(checkout.close);
      await browser.goto(checkout.url);
      await user.sees('main:not([aria-busy])');
      await playground.choose({ placement: 'top' });
      await playground.preview.click('app-popup', 'Done');
      await playground.preview.seesNoPopup();
      assert.equal(await outcomeOf('playground'), answered("'done'"));
    });

    it('says that it needs a server only when opened from a file', async () => {
      const showsNotice = () => browser.evaluate(() => document.querySelector('#needs-server').checkVisibility());
      assert.equal(await showsNotice(), false);
      await browser.goto(pathToFileURL(join(root, 'demo/dist/index.html')).href);
      assert.equal(await showsNotice(), true);
      forgive(refusedModule);
    });

    it('lists the markup and the script that run', async () => {
      const file = readFileSync(join(root, 'demo/sections/queued.js'), 'utf8').replace(/\s+/g, ' ').trim();
      const markup = await user.reads('#queued .listing:first-child pre');
      const script = await user.reads('#queued .listing:last-child pre');
      const written = file.slice(file.indexOf('/* HTML */'));
      assert.equal(`/* HTML */ \` ${markup} \`; export function script(log) { ${script} }`, written);
    });

    it('goes to the section that the address names', async () => {
      await browser.reset();
      await browser.goto(`${url}#loader`);
      await user.sees('main:not([aria-busy])');
      const { top } = await user.boxOf('#loader');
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
      await user.sees('[state=open] .popup-parts > [role=alert]:not(:empty)');
      await browser.type('popup');
      await user.press('Enter');
      assert.equal(await outcomeOf('login'), "{ result: { user: 'ada', password: 'popup', remember: false } }");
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
      assert.equal(await user.reads('#note-pages nav'), 'Buy oatsBook the train');
      await user.press('Escape');
      await user.seesNoPopup();
      await open('navigation');
      assert.equal(await user.reads('#note-pages nav'), 'Buy oatsBook the train');
    });

    for (const [section, button] of [['ready-made', 'Prompt'], ['login'], ['view-model']]) {
      it(`asks before Back drops what was typed in the ${section} example`, async () => {
        await open(section, button);
        await browser.type('ada');
        await user.goBack();
        await user.sees('app-popup[state=suspended]');
        await user.seesPopup();
        await user.click('[state=open]', 'Cancel');
        await user.sees('[state=open] input');
        assert.equal(await browser.evaluate(() => document.querySelector('[state=open] input').value), 'ada');
      });
    }

    it('runs a loader to its end, once for two presses', async () => {
      await user.pressTwice('#upload');
      await user.glimpses('app-popup[state=open]');
      assert.equal(await outcomeOf('loader'), "{ result: 'uploaded' }");
      assert.equal(await user.reads('#loader .earlier'), '');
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

    it('writes only the attributes that change something', async () => {
      assert.equal(await playground.tag(), '<app-popup id="hello" anchor="show" arrow>');
      await playground.choose({ arrow: false });
      assert.equal(await playground.tag(), '<app-popup id="hello" anchor="show">');
      await playground.choose({ arrow: true, anchor: 'none' });
      assert.equal(await playground.tag(), '<app-popup id="hello" placement="bottom">');
      await playground.choose({ placement: 'center' });
      assert.equal(await playground.tag(), '<app-popup id="hello">');
    });

    it('anchors the preview again after it has had no anchor', async () => {
      await playground.choose({ anchor: 'none' });
      await playground.set('close-button');
      await playground.choose({ anchor: 'button' });
      await playground.preview.sees('#show + app-popup[placed=bottom]');
      assert.match(await user.reads('#playground pre'), /^<button id="show"/);
    });

    it('leaves out the attributes that a drawer or a sheet ignores, and disables their controls', async () => {
      await playground.choose({ placement: 'top', size: '240' });
      for (const name of ['movable', 'motion', 'offset', 'when-busy', 'modeless', 'drawer']) await playground.set(name);
      assert.equal(await playground.tag(), '<app-popup id="hello" size="240" drawer="end" modeless>');
      await playground.set('sheet');
      assert.equal(await playground.tag(), '<app-popup id="hello" sheet="true" when-busy="queue">');
      await user.sees('.controls:has([name=anchor]:disabled) #popup-size:disabled');
    });

    it('has a control for every attribute of <app-popup> but menu, which reaches the markup and the preview', async () => {
      const namesIn = (tag) => [...tag.replace(/="[^"]*"/g, '').matchAll(/(?<=\s)[\w-]+/g)].flat();
      await playground.choose({ placement: 'top', lightDismiss: 'escape', size: '240' });
      const covered = new Set(namesIn(await playground.tag()));
      const others = await browser.evaluate(() => [...document.querySelectorAll('.more [name]')].map((e) => e.name));
      // Each stays set, since some are disabled until an earlier one is. Those that disable later ones are changed.
      for (const name of others) {
        await playground.set(name);
        assert.ok(namesIn(await playground.tag()).includes(name), `The markup lacks ${name}.`);
        await playground.preview.glimpses(`app-popup[${name}]`);
        covered.add(name);
        if (name === 'sheet') await playground.set('sheet');
        if (name === 'drawer') await playground.set('drawer', 'Home');
      }
      const observed = await browser.evaluate(() => customElements.get('app-popup').observedAttributes);
      assert.ok(observed.includes('anchor'));
      // `menu` needs items, where the playground's popup holds a title, a text and buttons.
      assert.deepEqual(
        observed.filter((name) => !covered.has(name)),
        ['menu'],
      );
    });

    it('offers only values that the popup can read', async () => {
      // A value that it cannot read brings a warning, which fails the test.
      const choices = await browser.evaluate(() =>
        [...document.querySelectorAll('.more select:enabled')].map(({ name, length }) => [name, length - 1]),
      );
      // From the last, since a sheet or a drawer disables controls that come after it.
      for (const [name, count] of choices.toReversed()) {
        for (let step = 0; step < count; step++) await playground.set(name);
      }
      assert.match(await playground.tag(), /drawer="bottom"/);
    });

    it('keeps a modeless preview open while another control is used', async () => {
      await playground.set('modeless');
      await playground.choose({ placement: 'top' });
      await playground.preview.clickBackdrop();
      await playground.preview.seesNoPopup();
      assert.equal(await outcomeOf('playground'), backedOut('outside'));
    });

    it('ends the previewed popup by its link to another route, each time', async () => {
      await playground.set('end-on-navigation');
      for (const theme of ['mint', 'paper']) {
        await playground.choose({ theme });
        await playground.preview.click('app-popup', 'Go to another route');
        await playground.preview.seesNoPopup();
        assert.match(await outcomeOf('playground'), /reason: 'navigation'/);
      }
    });

    it('ends the previewed popup by Back, and stays on the page', async () => {
      await playground.set('history');
      await playground.preview.seesPopup();
      await browser.evaluate(() => history.back());
      await playground.preview.seesNoPopup();
      assert.equal(await outcomeOf('playground'), backedOut('back'));
    });

    it('moves the previewed popup to thirteen places by the arrow keys', async () => {
      await browser.setViewport({ width: 1280, height: 720 });
      await playground.choose({ placement: 'top-start' });
      const places = new Set();
      for (let count = 1; count <= 13; count++) {
        if (count > 1) await user.press('ArrowRight');
        await playground.preview.seesPopup();
        const { x, y } = await playground.preview.boxOf('app-popup');
        places.add(`${x} ${y}`);
      }
      assert.equal(places.size, 13);
    });

    it('keeps the whole preview in sight on a phone, down to the last control', async () => {
      await browser.setViewport({ width: 360, height: 720 });
      await playground.choose({ lightDismiss: 'none' });
      assertNear((await user.boxOf('.preview')).top, 0);
      assert.match(await playground.tag(), /light-dismiss="none"/);
    });

    it('scrolls Copy out from under the preview when it gets focus on a phone', async () => {
      await browser.setViewport({ width: 360, height: 720 });
      await browser.evaluate(() => {
        const copy = document.querySelector('#playground .copy button');
        copy.scrollIntoView({ block: 'center' });
        copy.focus();
      });
      const [preview, copy] = [await user.boxOf('.preview'), await user.boxOf('#playground .copy button')];
      assert.ok(copy.top >= preview.bottom, `Copy is at ${copy.top}, and the preview ends at ${preview.bottom}.`);
    });

    it('says when a size cannot be read, and takes it once it can', async () => {
      const hint = await user.reads('#size-hint');
      await playground.choose({ size: '240x12re' });
      assert.match(await user.reads('[aria-invalid=true] + #size-hint'), /^Not a size/);
      assert.doesNotMatch(await playground.tag(), /size/);
      await browser.type('m');
      await playground.preview.seesPopup();
      assert.equal(await user.reads('[aria-invalid=false] + #size-hint'), hint);
      const { width, height } = await playground.preview.boxOf('app-popup');
      assert.deepEqual([width, height].map(Math.round), [240, 192]);
      forgive(sizeWarning);
    });

    for (const [lightDismiss, outcome] of [
      ['any', backedOut('backdrop')],
      ['escape', backedOut('escape')],
      ['none', answered("'done'")],
    ]) {
      it(`ends the previewed popup at the first way out that "${lightDismiss}" allows`, async () => {
        const { preview } = playground;
        await playground.choose({ theme: 'mint', lightDismiss });
        await preview.clickBackdrop();
        if (lightDismiss !== 'any') await preview.press('Escape');
        if (lightDismiss === 'none') await preview.click('app-popup', 'Done');
        await preview.seesNoPopup();
        assert.equal(await outcomeOf('playground'), outcome);
      });
    }

    it('leaves focus on the control as the previewed popup comes and goes', async () => {
      await playground.choose({ size: '2' });
      await user.press('Escape');
      await playground.preview.seesNoPopup();
      await browser.type('60');
      await playground.preview.seesPopup();
      assertNear((await playground.preview.boxOf('app-popup')).width, 260);
    });

    // axe cannot find the background of a popup's text, and so passes any colours.
    it('gives each named theme text that can be read, with `color` too', async () => {
      for (const theme of ['paper', 'mint', 'night', 'night on gold']) {
        if (theme === 'night on gold') await playground.set('color');
        else await playground.choose({ theme });
        const { look } = await appearanceFor(playground.preview);
        const [background, text] = look.style.slice(0, 2).map((css) => new axe.commons.color.Color().parseString(css));
        assert.ok(axe.commons.color.getContrast(background, text) >= 4.5, `${theme} has too little contrast.`);
      }
    });

    it('copies markup that gives the same popup in a blank page', async (test) => {
      await browser.setViewport({ width: 1280, height: 720 });
      // A readable size with every character that HTML would take for its own.
      const size = 'var(--wide, 220px) var(--high, "<b>&lt;")';
      await playground.choose({ placement: 'right-start', theme: 'paper', lightDismiss: 'escape', size });
      const previewed = await appearanceFor(playground.preview);
      assert.equal(previewed.look.size, size);
      assert.equal(previewed.look.style[0], 'rgb(253, 246, 227)');
      await user.click('#playground', 'Copy');
      await user.sees('.copy > [role=status]:not(:empty)');
      assert.equal(await user.reads('.copy > [role=status]'), 'Copied');
      forgive(sizeWarning);

      const folder = mkdtempSync(join(tmpdir(), 'pasted-'));
      const blank = await serveFolder(folder);
      test.after(() => {
        blank.close();
        rmSync(folder, { recursive: true });
      });
      copyFileSync(join(root, 'dist/awaitable-popup.min.js'), join(folder, 'awaitable-popup.min.js'));
      // A popup takes the page's font, and its arrow points at the button's middle, so both are as in the demo.
      const head = `<!doctype html><link rel="icon" href="data:," /><script src="awaitable-popup.min.js"></script>
        <style>body > button { height: 2.75rem }</style>
        <body style="margin: 3rem; font: 1rem Inter, system-ui, sans-serif">`;
      writeFileSync(join(folder, 'editor.html'), `${head}<textarea></textarea>`);
      await browser.goto(`${blank.url}editor.html`);
      await browser.click({ x: 60, y: 60 });
      await browser.press(['Control', 'v']);
      const pasted = await browser.evaluate(() => document.querySelector('textarea').value);
      writeFileSync(join(folder, 'index.html'), head + pasted);

      await browser.goto(blank.url);
      await user.click('body', 'Show popup');
      await user.seesPopup();
      const { look, box } = await appearanceFor(user);
      assert.deepEqual(look, previewed.look);
      box.forEach((length, index) => assertNear(length, previewed.box[index]));
    });

    it('selects the markup where there is no clipboard', async () => {
      await browser.evaluate(() => delete Navigator.prototype.clipboard);
      await user.click('#playground', 'Copy');
      assert.match(await browser.evaluate(() => String(getSelection())), /^<button .*<\/app-popup>$/s);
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
          const faults = await accessibilityFaults(browser);
          assert.deepEqual({ [section]: faults }, { [section]: [] });
          await browser.evaluate(() => document.querySelector('popup-host').dismissAll());
          await user.seesNoPopup();
        }
        assert.deepEqual(await accessibilityFaults(browser), []);
        assert.ok(await browser.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      });

      it(`passes axe at ${width} px in ${colorScheme}, with the preview open and a bad size`, async (test) => {
        if (!browser.supports.media) return test.skip('This driver cannot choose a colour scheme.');
        await browser.setViewport({ width, height: 720 });
        await browser.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        // axe looks into a frame only if it runs there too.
        await playground.preview.browser.evaluate((source) => void window.eval(source), axe.source);
        await playground.choose({ size: '?' });
        assert.deepEqual(await accessibilityFaults(browser), []);
        forgive(sizeWarning);
      });
    }
  });
}
