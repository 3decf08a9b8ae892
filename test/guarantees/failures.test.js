import { expect } from '@open-wc/testing';
import { showPopupAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { breakOnce, platformCalls } from '../support/break-once.js';
import { hostileNames } from '../support/hostile-names.js';
import * as page from '../support/page.js';

describe('a form whose fields hide all of its members', () => {
  const names = [...new Set(hostileNames)];
  const fields = names.map((name) => `<input type="hidden" name="${name}" value="v">`).join('');

  for (const attributes of ['', 'sheet', 'guests=".none"']) {
    it(`shows, is stacked on, and answers, in <app-popup ${attributes}>`, async () => {
      const { root } = page.mount('');
      root.innerHTML = `<app-popup ${attributes}><form method="dialog"><h2>Title</h2><button>Go</button>${fields}</form></app-popup>`;
      const { answer } = await page.open(root.firstChild);
      showPopupAsync(() => {}, { whenBusy: 'stack', guests: '.none' });
      await press('Escape');
      await click(root.querySelector('button'));
      expect(Object.keys((await answer).result)).to.eql(names);
    });
  }

  it('can be the content, or stand around the popup and its opener', async () => {
    const { root } = page.mount(
      `<form><button type="button" data-popup-show="popup">Open</button><app-popup id="popup" guests=".none">Hi</app-popup>${fields}</form>`,
    );
    const form = root.firstChild;
    const opener = root.querySelector('button');
    opener.focus();
    await Promise.all([page.next(root.querySelector('app-popup'), 'opened'), press('Enter')]);
    await press('Escape');
    page.expectFocus(opener);
    await page.closeAll();
    root.removeChild(form);
    const answer = showPopupAsync(form);
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
  });
});

describe('when a call to the platform fails', () => {
  for (const name of Object.keys(platformCalls)) {
    it(`${name}, at any step, the showing settles, the error is told, and the next popup shows`, async () => {
      let call = 0;
      for (let hasThrown = true; hasThrown; call++) {
        const { popup, here } = page.mount(
          '<button id="here">Here</button><app-popup id="popup" anchor="here"><form method="dialog"><input></form></app-popup>',
        );
        here.focus();
        const error = new Error('Broken');
        const mend = breakOnce(name, call, error);
        const answer = popup.showAsync().catch((cause) => cause);
        await page.until(() => popup.state !== 'open' || page.isModal(popup));
        popup.dismiss();
        const outcome = await answer;
        await page.until(() => popup.state === 'closed');
        hasThrown = mend();
        expect([outcome, ...page.takeErrors()].includes(error), `call ${call}`).to.equal(hasThrown);
        if (name !== 'focus') page.expectFocus(here);

        const { answer: next } = await page.open(popup);
        popup.dismiss('fine');
        expect([(await next).result, page.isLocked(), page.isPageUsable()], `call ${call}`).to.eql([
          'fine',
          false,
          true,
        ]);
        await page.closeAll();
        popup.parentNode.remove();
      }
      expect(call, 'calls that were broken').to.be.above(1);
    }).timeout(60_000);
  }
});
