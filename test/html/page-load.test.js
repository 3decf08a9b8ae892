import { expect } from '@open-wc/testing';
import { loadPage } from '../support/frame.js';
import { nextFrame, until } from '../support/page.js';
import { toasts } from '../support/toasts.js';

const toastsIn = (view) => toasts(view.document);

describe('the classic script in the head of a page', () => {
  it('hides a <popup-toast> while the page is parsed, and then shows all of its content', async () => {
    const view = await loadPage('html-flash.html');
    await until(() => toastsIn(view).some((toast) => /Saved.*the row/s.test(toast.textContent)));
    expect([view.wasVisible, typeof view.AwaitablePopup.interceptConfirms]).to.eql([false, 'function']);
  });

  it('leaves a tag to a deferred script of the page that defines it', async () => {
    const view = await loadPage('html-flash.html');
    expect(view.document.querySelector('popup-dismiss').isOwn).to.equal(true);
  });

  for (const [source, transferSize, expected] of [
    ['the HTTP cache', 0, ['Later']],
    ['the server', 900, ['Later', 'Saved']],
  ]) {
    it(`shows ${expected.length} of two toasts when Back loads the page from ${source}`, async () => {
      // A frame's caching differs between browsers, so the page is written again with the timing that Back would report.
      const view = await loadPage('saved-second.html');
      view.performance.getEntriesByType = () => [{ type: 'back_forward', transferSize }];
      view.document.write(
        '<!doctype html><script src="/dist/awaitable-popup.min.js"></script><body><popup-toast>Saved</popup-toast>',
      );
      view.document.close();
      await until(() => view.document.querySelector('popup-toast[data-popup-done]'));
      view.document.body.insertAdjacentHTML('beforeend', '<popup-toast>Later</popup-toast>');
      await nextFrame();
      await until(() => toastsIn(view).every((toast) => toast.querySelector('[aria-live]').firstChild));
      expect(toastsIn(view).map((toast) => toast.querySelector('.popup-toast-words').textContent)).to.eql(expected);
    });
  }
});
