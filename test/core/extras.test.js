import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { click, mouseMove, press } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, expectFocus, nextFrame, openPopup, panelOf, partOf, until } = page;

describe('close-button', () => {
  it('is labelled, takes no first focus, and dismisses through the guard', async () => {
    let asked = 0;
    const { popup, answer } = await openPopup(
      '<h2 id="title" slot="header">A title that is long</h2>',
      'close-button lang="de"',
      { beforeDismiss: () => ++asked > 1 },
    );
    const close = partOf(popup, 'close');
    expectFocus(panelOf(popup));
    expect([close.ariaLabel, boxOf(popup.firstChild).right <= boxOf(close).left]).to.eql(['Schließen', true]);
    await expectAccessible(popup);
    await click(close);
    close.focus();
    await press('Enter');
    expect([await answer, asked]).to.eql([{ result: undefined, isLightDismissed: false, reason: 'dismiss' }, 2]);
  });
});

describe('countdown', () => {
  const clockOf = (popup) => partOf(popup, 'countdown').getAnimations()[0];
  beforeEach(() => mouseMove(page.backdropPoint));

  it('holds while the pointer is over the popup or a field has focus, and then runs out', async () => {
    const { popup, ok, field, answer } = await openPopup(
      '<button id="ok">OK</button><input id="field">',
      'countdown timeout="60s"',
    );
    const states = [clockOf(popup).playState];
    for (const act of [
      () => mouseMove(ok),
      () => field.focus(),
      () => mouseMove(page.backdropPoint),
      () => ok.focus(),
    ]) {
      await act();
      await nextFrame();
      states.push(clockOf(popup).playState);
    }
    expect(states).to.eql(['running', 'paused', 'paused', 'paused', 'running']);

    field.focus();
    popup.timeout = 1;
    for (let frame = 0; frame < 3; frame++) await nextFrame();
    expect(popup.state).to.equal('open');
    ok.focus();
    expect((await answer).reason).to.equal('timeout');
  });

  it('holds while the tab is hidden', async () => {
    const { popup } = await openPopup('Hi', 'countdown timeout="60s"');
    // No driver can hide the tab that it is driving.
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
    expect(clockOf(popup).playState).to.equal('paused');
  });

  it('shrinks its bar, and has none with no timeout', async () => {
    const { popup } = await openPopup('Hi', 'countdown size="400"');
    expect(page.isSeen(partOf(popup, 'countdown'))).to.equal(false);
    popup.timeout = 20_000;
    const bar = partOf(popup, 'countdown');
    // WebKit's boxes stand still during an animation that its compositor runs.
    await until(() => page.isSeen(bar) && boxOf(bar).width > 0 && parseFloat(getComputedStyle(bar).scale) < 0.99);
  });
});

describe('motion', () => {
  const moved = { fade: 'opacity', zoom: 'opacity,scale', slide: 'opacity,translate', none: '' };
  for (const [motion, properties] of Object.entries(moved)) {
    it(`${motion} animates ${properties || 'nothing'}`, async () => {
      page.animate('5s');
      const { popup } = page.mount(`<app-popup id="popup" motion="${motion}">Hi</app-popup>`);
      popup.showAsync();
      const running = panelOf(popup)
        .getAnimations()
        .map(({ transitionProperty }) => transitionProperty);
      expect([running.sort().join(), partOf(page.host(), 'backdrop').getAnimations().length > 0]).to.eql([
        properties,
        motion !== 'none',
      ]);
    });
  }

  it('zoom comes out of the anchor', async () => {
    const { popup } = await openPopup('Hi', 'motion="zoom" size="200" placement="bottom-start"', {
      anchor: new DOMRect(100, 100, 40, 20),
    });
    expect(getComputedStyle(panelOf(popup)).transformOrigin).to.equal('20px 0px');
  });
});
