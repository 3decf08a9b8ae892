import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { alertAsync, PopupController, showPopupAsync, toastAsync, withLoaderAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { breakOnce, platformCalls } from '../support/break-once.js';
import { hostileNames } from '../support/hostile-names.js';
import * as page from '../support/page.js';
import { useToasts } from '../support/toasts.js';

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

// Lit uses these two members to clear what it has rendered.
for (const name of ['remove', 'nextSibling']) {
  describe(`a form with a field named "${name}"`, () => {
    useToasts();

    const asNode = () =>
      Object.assign(document.createElement('form'), { className: 'theirs', innerHTML: `<input name="${name}">` });
    const asTemplate = () => html`<form class="theirs"><input name=${name} /></form>`;
    const findForm = () => document.querySelector('.theirs');
    const withMessage = {
      question: (message, options) => alertAsync(message, options),
      loader: (message, options) =>
        withLoaderAsync(new Promise(() => {}), { message, delay: 0, ...options }).catch(() => 'Cancelled'),
      toast: (message, options) => toastAsync(message, options),
    };

    /** Dismisses the popup, and checks that the form has left it with its field. */
    async function expectCleared(controller, answer) {
      await page.until(findForm);
      const form = findForm();
      controller.dismiss();
      await answer;
      await page.until(() => !form.isConnected);
      expect([form.length, form.closest('app-popup') === null, page.takeErrors()]).to.eql([1, true, []]);
    }

    for (const [kind, show] of Object.entries({ popup: showPopupAsync, toast: toastAsync })) {
      it(`is cleared from a ${kind} whose content function gave it as a template`, async () => {
        const controller = new PopupController();
        await expectCleared(controller, show(asTemplate, { controller }));
      });
    }

    for (const kind of ['question', 'loader']) {
      it(`is cleared from a ${kind} that the page appended it to`, async () => {
        const controller = new PopupController();
        const answer = withMessage[kind]('Hello', { controller });
        await page.until(() => controller.element?.state === 'open');
        controller.element.append(asNode());
        await expectCleared(controller, answer);
      });
    }

    for (const [kind, show] of Object.entries(withMessage)) {
      it(`is given back whole when it is the message of a ${kind}, and an update replaces it`, async () => {
        const controller = new PopupController();
        const form = asNode();
        const answer = show(form, { controller });
        await page.until(findForm);
        controller.update({ message: asNode() });
        await page.until(() => findForm() !== form);
        expect([form.length, form.parentNode === null]).to.eql([1, true]);
        await expectCleared(controller, answer);
      });
    }
  });
}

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
