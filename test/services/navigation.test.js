import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { AppPopup } from '../../src/elements.js';
import * as mvvm from '../../src/mvvm.js';
import '../../src/pages.js';
import {
  attachViewModel,
  bindCommand,
  createNavigationService,
  createPopupService,
  ViewLocator,
} from '../../src/services.js';
import { click, press } from '../support/input.js';
import { navigationContract } from '../support/navigation-contract.js';
import { current, isSeen, mount, next, open, panelOf, partOf, rejection, shown, until } from '../support/page.js';

const { Container, NavigationService, PopupService, PopupViewModel, SafeCommand } = mvvm;

class TestPage extends HTMLElement {}
customElements.define('test-page', TestPage);
const stackView = () => html`<popup-nav><popup-page heading="Start"></popup-page></popup-nav>`;

function setUp({ routes, resolver, withStack }) {
  const views = new ViewLocator({ convention: () => 'test-page' });
  if (withStack) views.register(withStack, stackView);
  const { nav, home } = mount('<popup-nav id="nav"><popup-page id="home"></popup-page></popup-nav>');
  return {
    popups: createPopupService({ views, routes, resolver }),
    navigation: createNavigationService(nav, { views, routes, resolver }),
    attach: (type, options) => attachViewModel(home, type, options),
    user: { expect: () => ({ answer: () => press('Enter') }) },
    nav,
    home,
    views,
  };
}

navigationContract({ describe, it, equal: (actual, expected) => expect(actual).to.eql(expected), mvvm, setUp });

class Navigator extends PopupViewModel {
  static inject = [NavigationService];
  static last;
  title = 'Navigator';
  constructor(navigation) {
    super();
    this.navigation = navigation;
    Navigator.last = this;
  }
}

describe("the navigation of a popup's view model", () => {
  it('finds a stack that comes late', async () => {
    const { popups, views } = setUp({});
    const loaded = Promise.withResolvers();
    views.register(Navigator, () => loaded.promise.then(stackView));
    popups.pushAsync(Navigator);
    await until(current);
    Navigator.last.navigation.pushAsync(PopupViewModel);
    loaded.resolve();
    await until(() => current().querySelector('popup-nav')?.depth === 2);
  });

  it("is the app's where the view has no stack", async () => {
    const resolver = new Container().factory(NavigationService, () => navigation);
    const { popups, navigation, nav } = setUp({ resolver });
    popups.pushAsync(Navigator);
    await shown();
    Navigator.last.navigation.pushAsync(PopupViewModel);
    await until(() => nav.depth === 2);
  });

  it('names the mend where there is neither', async () => {
    setUp({}).popups.pushAsync(Navigator);
    await shown();
    const { code, message } = await rejection(Navigator.last.navigation.pushAsync(PopupViewModel));
    expect(`${code} ${message}`).to.match(/^not-found .* no <popup-nav>\. Put one in it, or register/);
  });

  it('refuses a push that the view would have to wait for', async () => {
    class Hasty extends Navigator {
      onViewNavigated = () => this.navigation.pushAsync(PopupViewModel);
    }
    const { message } = await rejection(setUp({ withStack: Hasty }).popups.pushAsync(Hasty));
    expect(message).to.contain('Navigate from onViewAppearing');
  });
});

describe('attachViewModel', () => {
  it("gives the page its view model, and the bar that one's title", async () => {
    const { attach, home } = setUp({});
    const viewModel = attach(Navigator);
    expect(home.viewModel === viewModel).to.equal(true);
    await until(() => partOf(home, 'heading')?.textContent === 'Navigator');
  });

  it('leaves no back button on the page that has taken the place of the root', async () => {
    const { attach, nav, home, navigation } = setUp({});
    const signIn = attach(Navigator);
    await until(() => home.heading);
    navigation.pushAsync(PopupViewModel);
    await until(() => nav.depth === 2 && isSeen(partOf(nav.lastChild, 'back')));
    signIn.dismiss();
    await until(() => nav.depth === 1 && !isSeen(partOf(nav.lastChild, 'back')));
    expect([isSeen(home), isSeen(nav.lastChild)]).to.eql([false, true]);
  });

  it('in a declared popup runs the hooks at each showing, guards it, and answers it', async () => {
    const log = [];
    class Draft extends PopupViewModel {
      onViewAppearing = () => log.push('appearing');
      onViewDisappearing = () => log.push('disappearing');
      canDismiss = ({ isLightDismissed }) => !isLightDismissed;
    }
    const { popup, draft } = mount(
      '<app-popup id="popup"><popup-nav><popup-page id="draft" heading="Draft"></popup-page></popup-nav></app-popup>',
    );
    const viewModel = attachViewModel(draft, Draft);
    for (const result of ['first', 'second']) {
      const { answer } = await open(popup);
      await press('Escape');
      const closed = next(popup, 'closed');
      viewModel.dismiss(result);
      expect((await answer).result).to.equal(result);
      await closed;
    }
    await until(() => log.length === 4);
    expect(log).to.eql(['appearing', 'disappearing', 'appearing', 'disappearing']);
  });

  it('removes the view model of a page that is taken out of the markup', async () => {
    const { attach, home } = setUp({});
    const removed = Promise.withResolvers();
    attach(Object.assign(new PopupViewModel(), { title: 'Home', onViewRemoved: removed.resolve }));
    await until(() => home.heading);
    home.remove();
    await removed.promise;
  });
});

describe('a subclass of AppPopup', () => {
  class RatingPopup extends AppPopup {
    connectedCallback() {
      super.connectedCallback();
      this.innerHTML = `<button data-popup-dismiss="5">${this.viewModel.title}</button>`;
    }
  }
  customElements.define('rating-popup', RatingPopup);
  class Rating extends PopupViewModel {
    title = 'Rate';
  }

  it('that is registered as a view is the popup', async () => {
    const answer = createPopupService({ views: new ViewLocator().register(Rating, RatingPopup) }).pushAsync(Rating);
    await until(() => current()?.state === 'open');
    const popup = await shown();
    expect([popup.localName, panelOf(popup).ariaLabel]).to.eql(['rating-popup', 'Rate']);
    await click(popup.querySelector('button'));
    expect((await answer).result).to.equal('5');
    await until(() => !popup.isConnected);
  });

  it('is refused as a page, where it would not be seen', async () => {
    const { navigation, views } = setUp({});
    views.register(Rating, RatingPopup);
    expect((await rejection(navigation.pushAsync(Rating))).message).to.match(/^<rating-popup> is a popup/);
  });
});

it("popAsync from a loader's task closes the popup beneath the loader", async () => {
  class Saver extends PopupViewModel {
    static inject = [PopupService];
    constructor(popups) {
      super();
      this.popups = popups;
    }
    async onViewAppearing() {
      const task = async () => {
        await until(() => current().querySelector('[role=progressbar]'));
        await this.popups.popAsync('saved');
      };
      await this.popups.withLoaderAsync(task, { delay: 0, minDuration: 0 });
    }
  }
  expect((await setUp({}).popups.pushAsync(Saver)).result).to.equal('saved');
});

it('popAsync closes a modeless popup, and passes over a lasting panel that has no view model', async () => {
  const { popups } = setUp({});
  const { panel } = mount('<app-popup id="panel" modeless light-dismiss="none">Tools</app-popup>');
  await open(panel);
  const answer = popups.pushAsync(Navigator, undefined, { modeless: true, lightDismiss: 'none' });
  await until(() => document.querySelector('test-page'));
  expect([await popups.popAsync('done'), await popups.popAsync(), panel.open]).to.eql([true, false, true]);
  expect((await answer).result).to.equal('done');
});

describe('wrong use of the services is a TypeError at the call', () => {
  const cases = [
    [() => createNavigationService(null), /cannot be null\. Give a <popup-nav>/],
    [() => createPopupService({ routes: { home: undefined } }), /route "home" cannot be undefined\. Give a class/],
    [() => attachViewModel('home', Navigator), /cannot be "home"\. Give an element/],
    [() => attachViewModel(document.createElement('p'), Map), /Map cannot be attached/],
    [() => new ViewLocator().register(Navigator, undefined), /view of Navigator cannot be undefined/],
    [() => bindCommand(null, new SafeCommand(() => {})), /button to bind cannot be null/],
    [() => bindCommand(document.body, undefined), /Give a SafeCommand/],
  ];
  for (const [call, message] of cases) it(message.source, () => expect(call).to.throw(TypeError, message));
});
