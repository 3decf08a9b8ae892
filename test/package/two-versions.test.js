import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';

import { openBrowser } from '../../tools/browser/open-browser.js';

import { serveFolder } from '../../tools/static-server.js';

import { bundleBothVersions, releasedCommits } from './support/released.js';
import { Visitor } from './support/visitor.js';

/** Runs in the page. With `hasOwnTags`, the tags are named after the version. */
async function load(version, hasOwnTags) {
  const library = await import(`/${version}/${hasOwnTags ? 'elements' : 'index'}.js`);
  const tag = hasOwnTags ? `${version}-popup` : 'app-popup';
  if (hasOwnTags) library.definePopupElements({ popup: tag, host: `${version}-host` });
  window.copies = { ...window.copies, [version]: { ...library, tag } };
}

/** Runs in the page. Requests a popup with one button that says `version`, and answers `true`. */
function request(version, kind) {
  const { showPopupAsync, confirmAsync, tag } = window.copies[version];
  const button = Object.assign(document.createElement('button'), { textContent: version });
  const requests = {
    confirmAsync: () => confirmAsync('Go on?', { affirmative: version }),
    async 'showPopupAsync with content'() {
      const { result } = await showPopupAsync(({ dismiss }) => {
        button.onclick = () => dismiss(true);
        return button;
      });
      return result;
    },
    async 'showPopupAsync with a declared popup'() {
      const popup = document.body.appendChild(document.createElement(tag));
      popup.append(button);
      button.onclick = () => popup.dismiss(true);
      return (await showPopupAsync(popup)).result;
    },
  };
  window.answers = [...(window.answers ?? []), requests[kind]()];
}

/** Runs in the page. Lets a selector tell that an entrance is over. */
function markOpened() {
  document.addEventListener('opened', ({ target }) => target.classList.add('opened'), { capture: true });
}

/** Runs in the page. Counts popups once the next frame is due. A temporary one that waits is known only to its host. */
async function countPopups() {
  await new Promise(requestAnimationFrame);
  const hosts = [...document.querySelectorAll('popup-host, released-host, current-host')];
  return {
    open: document.querySelectorAll('[state=open]').length,
    waiting: new Set(hosts.flatMap((host) => host.waiting)).size,
  };
}

for (const commit of releasedCommits)
  describe(`${commit} and this version on one page`, () => {
    const kinds = ['confirmAsync', 'showPopupAsync with content', 'showPopupAsync with a declared popup'];
    const orders = [
      ['released', 'current'],
      ['current', 'released'],
    ];
    let folder, server, browser, user, warnings, errors;

    before(async () => {
      folder = mkdtempSync(join(tmpdir(), 'two-versions-'));
      writeFileSync(join(folder, 'index.html'), '<!doctype html><title>Two versions</title>');
      await bundleBothVersions(commit, folder);
      server = await serveFolder(folder);
      browser = await openBrowser('chromium');
      user = new Visitor(browser);
    });

    beforeEach(async () => {
      await browser.reset();
      warnings = [];
      errors = [];
      browser.page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
      browser.page.on('pageerror', (error) => errors.push(error.message));
      await browser.goto(server.url);
      await browser.evaluate(markOpened);
    });

    afterEach(() => assert.deepEqual(errors, []));

    after(async () => {
      await browser?.close();
      await server?.close();
      rmSync(folder, { recursive: true });
    });

    /** Has each version ask in turn. The popup of the first gets the class `first`. */
    async function requestBoth([first, second], kind) {
      await browser.evaluate(request, first, kind);
      await user.sees('.opened');
      await browser.evaluate(() => document.querySelector('.opened').classList.add('first'));
      await browser.evaluate(request, second, kind);
    }

    async function assertTheyTakeTurns([first, second]) {
      assert.deepEqual(await browser.evaluate(countPopups), { open: 1, waiting: 1 });
      await user.click('.first[state=open]', first);
      await user.sees('.opened[state=open]:not(.first)');
      await user.click('[state=open]', second);
      assert.deepEqual(await browser.evaluate(() => Promise.all(window.answers)), [true, true]);
    }

    it('runs an action after its guard, in a popup whose tag the released version has registered', async () => {
      for (const version of orders[0]) await browser.evaluate(load, version, false);
      await browser.evaluate(() => {
        window.steps = [];
        const note = (step) => () => void window.steps.push(step);
        window.answer = window.copies.current.confirmAsync('Go on?', {
          beforeDismiss: note('guard'),
          action: note('action'),
        });
      });
      await user.sees('.opened');
      await user.click('.opened', 'OK');
      assert.deepEqual(await browser.evaluate(async () => [await window.answer, ...window.steps]), [
        true,
        'guard',
        'action',
      ]);
    });

    for (const loads of orders) {
      for (const asks of orders) {
        describe(`${loads[0]} loads first, and ${asks[0]} asks first`, () => {
          for (const kind of kinds) {
            it(`shares one slot under the same tag names: ${kind}`, async () => {
              for (const version of loads) await browser.evaluate(load, version, false);
              await requestBoth(asks, kind);
              await assertTheyTakeTurns(asks);
              assert.deepEqual(warnings, []);
            });

            it(`shares one slot under different tag names, or warns that it cannot: ${kind}`, async () => {
              for (const version of loads) await browser.evaluate(load, version, true);
              await requestBoth(asks, kind);
              const { waiting } = await browser.evaluate(countPopups);
              if (waiting) await assertTheyTakeTurns(asks);
              else assert.match(warnings.join('\n'), /another version/i);
            });
          }
        });
      }
    }
  });
