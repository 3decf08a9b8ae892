import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { dismissToasts, PopupController, resetPopups, setToastDefaults, toastAsync } from '../../src/index.js';
import { click } from '../support/input.js';
import * as page from '../support/page.js';
import { allAnnounced, buttonOf, counted, isCounting, laidOut, toast, toasts, useToasts } from '../support/toasts.js';

/** A content function that records its calls and clean-ups in `log`. */
function recording() {
  const content = (context) => {
    content.log.push('mount');
    content.context = context;
    context.container.append('Hello');
    return () => content.log.push('unmount');
  };
  return Object.assign(content, { log: [] });
}

describe("a content function as a toast's message", () => {
  useToasts();

  it('renders, is announced, and answers with dismiss', async () => {
    const answer = toastAsync(({ dismiss }) => html`<button @click=${() => dismiss(5)}>Rate</button>`);
    await allAnnounced();
    await click(buttonOf(toasts()[0].querySelector('[aria-live]'), 'Rate'));
    expect(await answer).to.include({ result: 5, reason: 'dismiss' });
  });

  const endings = {
    dismissToasts,
    resetPopups,
    'another message': (controller) => controller.update({ message: 'Plain' }),
    'the same key': () => toastAsync('Plain', { key: 1 }),
    'the removal of its container': (_, { container }) => container.remove(),
    'dismissal while it waits'(controller) {
      page.afterTest(setToastDefaults({ limit: 1 }));
      toastAsync('Failed', { icon: 'error' });
      controller.dismiss();
    },
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`is cleaned up once after ${name}`, async () => {
      page.animate('10ms');
      const content = recording();
      const controller = new PopupController();
      toastAsync(content, { key: 1, controller, timeout: 0 });
      await laidOut();
      controller.update({ title: 'Moved', placement: 'top' });
      await laidOut();
      expect([content.log, content.context.container.isConnected]).to.eql([['mount'], true]);
      end(controller, content.context);
      await page.until(() => content.log.length > 1);
      expect(content.context.signal.aborted).to.equal(true);
      dismissToasts();
      await page.until(() => !document.querySelector('.popup-toasts'));
      expect(content.log).to.eql(['mount', 'unmount']);
    });
  }

  it('cannot dismiss the message that replaced it', async () => {
    const content = recording();
    toastAsync(content, { key: 1 });
    await laidOut();
    toastAsync('Plain', { key: 1 });
    content.context.dismiss();
    expect(toasts()).to.eql([toast('Plain')]);
  });

  it('holds the time until it has loaded', async () => {
    let finish;
    toastAsync(() => new Promise((resolve) => (finish = resolve)), counted);
    await laidOut();
    expect(isCounting(toasts()[0])).to.equal(false);
    finish(html`Loaded`);
    await page.until(() => toast('Loaded') && isCounting(toast('Loaded')));
  });

  it('rejects the call if it throws, at once or later', async () => {
    const error = new Error('Broken');
    const fail = () => {
      throw error;
    };
    for (const content of [fail, async () => fail()]) expect(await page.rejection(toastAsync(content))).to.equal(error);
    expect(toasts().length).to.equal(0);
  });

  it('does not answer the modal popup that the toast is shown over', async () => {
    const { popup } = await page.openPopup();
    toastAsync(
      () =>
        html`<button data-popup-dismiss>A</button>
          <form method="dialog"><button>B</button></form>`,
    );
    await allAnnounced();
    for (const label of 'AB') await click(buttonOf(toasts()[0], label));
    expect(popup.open).to.equal(true);
  });
});
