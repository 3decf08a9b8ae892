import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import '../../src/drag.js';
import { PopupController } from '../../src/elements.js';
import * as mvvm from '../../src/mvvm.js';
import '../../src/pages.js';
import { command, createNavigationService, createPopupService, ViewLocator } from '../../src/services.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { serviceContract } from '../support/service-contract.js';

const { ObserveController, PopupService, PopupViewModel, SafeCommand } = mvvm;
const { current, mount, nextFrame, panelOf, rejection, shown, until } = page;

async function pressToastButton() {
  const find = () => document.querySelector('.popup-toast button');
  await until(() => find() && find().ariaBusy !== 'true');
  find().focus();
  await press('Enter');
}

function setUp(type, view = () => html`<p>View</p>`) {
  const views = new ViewLocator().register(type, view);
  const { nav } = mount('<popup-nav id="nav"><popup-page heading="Root"></popup-page></popup-nav>');
  // Each of the contract's answers is what Enter gives, or a toast's one button.
  const answer = (what) => (what === 'toast' ? pressToastButton() : press('Enter'));
  const user = { expect: (what) => ({ answer: () => answer(what), backOut: () => press('Escape') }) };
  return {
    popups: createPopupService({ views }),
    navigation: createNavigationService(nav, { views, routes: { detail: type } }),
    user,
    nav,
  };
}

const equal = (actual, expected) => expect(actual).to.eql(expected);
serviceContract({ describe, it, equal, mvvm, PopupController, setUp, takeWarnings: page.takeWarnings });

class ItemDetailViewModel extends PopupViewModel {
  title = 'Item';
  name = '';
  saving = Promise.withResolvers();
  save = new SafeCommand(() => this.saving.promise.then(() => this.dismiss(this.name)), {
    viewModel: this,
    canExecute: () => !!this.name,
  });
}

class ItemDetailPage extends LitElement {
  observer = new ObserveController(this, () => this.viewModel);
  render = () => html`${this.viewModel.name}`;
}
customElements.define('item-detail-page', ItemDetailPage);

describe('a view', () => {
  it('that is a template follows its view model, and its button keeps focus while busy', async () => {
    const view = ({ viewModel }) =>
      html`<input @input=${(event) => (viewModel.name = event.target.value)} /><output>${viewModel.name}</output>
        <button ${command(viewModel.save)}>Save</button>`;
    const viewModel = new ItemDetailViewModel();
    const answer = setUp(ItemDetailViewModel, view).popups.pushAsync(viewModel);
    const popup = await shown();
    const button = popup.querySelector('button');
    expect([button.ariaDisabled, panelOf(popup).ariaLabel]).to.eql(['true', 'Item']);
    await type('Ada');
    expect([button.ariaDisabled, popup.querySelector('output').textContent]).to.eql(['false', 'Ada']);
    await press('Tab');
    await press('Enter');
    await nextFrame();
    expect([button.ariaDisabled, button.ariaBusy, popup.busy]).to.eql(['true', 'true', true]);
    page.expectFocus(button);
    viewModel.saving.resolve();
    expect((await answer).result).to.equal('Ada');
  });

  it('is found by convention, and a Lit element follows its view model', async () => {
    createPopupService().pushAsync(ItemDetailViewModel);
    const view = (await shown()).querySelector('item-detail-page');
    view.viewModel.name = 'Changed';
    await view.updateComplete;
    expect(view.shadowRoot.textContent).to.equal('Changed');
  });

  it('that is missing is an error that says what was looked for', async () => {
    class HTMLEditorViewModel extends PopupViewModel {}
    const { code, message } = await rejection(createPopupService().pushAsync(HTMLEditorViewModel));
    expect(`${code} ${message}`).to.match(/^not-found HTMLEditorViewModel .*<html-editor-page>.* minifies/);
    const views = new ViewLocator({ convention: () => 'item-detail-page' });
    createPopupService({ views }).pushAsync(HTMLEditorViewModel);
    expect((await shown()).firstChild.localName).to.equal('item-detail-page');
  });

  it('can be a declared popup, which serves one view model at a time', async () => {
    const { declared, ok } = mount(
      '<app-popup id="declared"><button id="ok" data-popup-dismiss="ok">OK</button></app-popup>',
    );
    const { popups } = setUp(ItemDetailViewModel, 'declared');
    const viewModels = [new ItemDetailViewModel(), new ItemDetailViewModel()];
    const answers = viewModels.map((viewModel) => popups.pushAsync(viewModel));
    await until(() => declared.viewModel === viewModels[0]);
    await click(ok);
    await until(() => declared.viewModel === viewModels[1]);
    viewModels[1].dismiss('second');
    expect((await Promise.all(answers)).map(({ result }) => result)).to.eql(['ok', 'second']);
  });

  it("on a page takes the view model's title, and Back gives its outcome", async () => {
    const { navigation, nav } = setUp(ItemDetailViewModel, ItemDetailPage);
    const viewModel = new ItemDetailViewModel();
    const answer = navigation.pushAsync(viewModel);
    await until(() => nav.depth === 2);
    viewModel.title = 'Renamed';
    await nextFrame();
    expect(page.partOf(nav.lastChild, 'heading').textContent).to.equal('Renamed');
    await click(page.partOf(nav.lastChild, 'back'));
    expect((await answer).reason).to.equal('back');
  });
});

describe('the popup service', () => {
  class Asker extends PopupViewModel {
    static inject = [PopupService];
    static last;
    constructor(popups) {
      super();
      Object.assign((Asker.last = this), { popups });
    }
  }

  it("stacks what the showing popup's own view model raises, and queues what others do", async () => {
    const { popups } = setUp(Asker);
    popups.pushAsync(Asker);
    const popup = await shown();
    popups.alertAsync('Other');
    expect(popup.state).to.equal('open');
    Asker.last.popups.alertAsync('Own');
    expect([popup.state, current().querySelector('p').textContent]).to.eql(['suspended', 'Own']);
  });

  it('answers for a view model that dismisses while it waits its turn', async () => {
    const { popups } = setUp(Asker);
    popups.alertAsync('First');
    const answer = popups.pushAsync(Asker);
    await until(() => page.host().waiting.length);
    Asker.last.dismiss('early');
    expect([(await answer).result, page.host().waiting]).to.eql(['early', []]);
  });
});
