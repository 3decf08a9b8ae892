import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { PopupViewModel } from '../../src/mvvm.js';
import '../../src/pages.js';
import { createNavigationService, createPopupService, ViewLocator } from '../../src/services.js';
import { click } from '../support/input.js';
import * as page from '../support/page.js';

const { mount, nextFrame, rejection, until } = page;

class Detail extends PopupViewModel {}

describe('a view model that waits for its declared popup', () => {
  async function pushBehindAnother(options) {
    const { declared, ok } = mount(
      '<app-popup id="declared"><button id="ok" data-popup-dismiss>OK</button></app-popup>',
    );
    const popups = createPopupService({ views: new ViewLocator().register(Detail, 'declared') });
    const { answer: first } = await page.open(declared);
    const viewModel = new Detail();
    const answer = popups.pushAsync(viewModel, undefined, options);
    await nextFrame();
    const expectNeverShown = async () => {
      await Promise.all([first, click(ok)]);
      await nextFrame();
      expect([declared.open, declared.viewModel]).to.eql([false, undefined]);
    };
    return { viewModel, answer, expectNeverShown };
  }

  it('rejects as soon as its signal aborts', async () => {
    const controller = new AbortController();
    const { answer, expectNeverShown } = await pushBehindAnother({ signal: controller.signal });
    controller.abort('enough');
    expect(await rejection(answer)).to.equal('enough');
    await expectNeverShown();
  });

  it('answers as soon as it dismisses itself', async () => {
    const { viewModel, answer, expectNeverShown } = await pushBehindAnother();
    viewModel.dismiss('early');
    expect((await answer).result).to.equal('early');
    await expectNeverShown();
  });
});

describe('a page whose button pushes the next page and then dismisses its own', () => {
  for (const when of ['before', 'after']) {
    it(`answers its caller if that push is aborted ${when} the call`, async () => {
      class Next extends PopupViewModel {}
      const { nav } = await page.openPopup('<popup-nav id="nav"></popup-nav>', 'size="300 200"');
      const viewModel = new Detail();
      let failure;
      const goOn = () => {
        const controller = new AbortController();
        if (when === 'before') controller.abort('enough');
        failure = rejection(navigation.pushAsync(Next, undefined, { signal: controller.signal }));
        controller.abort('enough');
        viewModel.dismiss('done');
      };
      const views = new ViewLocator()
        .register(Detail, () => html`<button @click=${goOn}>Next</button>`)
        .register(Next, () => html`Next`);
      const navigation = createNavigationService(nav, { views });
      const answer = navigation.pushAsync(viewModel);
      await until(() => nav.querySelector('button'));
      await nextFrame();
      await click(nav.querySelector('button'));
      expect([await failure, (await answer).result]).to.eql(['enough', 'done']);
    });
  }
});
