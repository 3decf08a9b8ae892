import { expect } from '@open-wc/testing';
import '../../src/html.js';
import { click, press } from '../support/input.js';
import { mount, next, nextFrame, open, openPopup, takeWarnings, until } from '../support/page.js';
import { allAnnounced, buttonOf, toasts, useToasts, wordsOf } from '../support/toasts.js';

async function wordsOnScreen() {
  await allAnnounced();
  await allAnnounced();
  return toasts().map(wordsOf);
}

describe('<popup-toast>', () => {
  useToasts();

  it('shows a copy of its content, which outlasts it, and takes no room itself', async () => {
    const { flash, link } = mount('<popup-toast id="flash">Saved. <a id="link" href="/1">View</a></popup-toast>');
    expect(await wordsOnScreen()).to.eql(['Saved. View']);
    expect([link.parentNode === flash, flash.getClientRects().length]).to.eql([true, 0]);
    flash.remove();
    await nextFrame();
    expect(toasts()[0].querySelector('a').pathname).to.equal('/1');
  });

  it('ignores the indentation of its markup', async () => {
    mount('<popup-toast>\n  Saved\n  &lt;b&gt;\n</popup-toast>');
    expect(await wordsOnScreen()).to.eql(['Saved <b>']);
  });

  it('takes options from its attributes, and fires dismissed with the outcome', async () => {
    const { flash } = mount(`<popup-toast id="flash" heading="Done" icon="Success" buttons="Undo, View" timeout="60s"
      countdown close-button="false" placement="top" class-name="mine">Saved</popup-toast>`);
    await wordsOnScreen();
    const [toast] = toasts();
    expect(toast.textContent).to.include('Done');
    expect([toast.matches('.mine'), toast.getBoundingClientRect().top < 100]).to.eql([true, true]);
    expect(toast.querySelectorAll('.popup-toast-countdown, .popup-toast-icon, button').length).to.equal(4);
    const dismissed = next(flash, 'dismissed');
    await click(buttonOf(toast, 'View'));
    expect((await dismissed).detail).to.include({ reason: 'dismiss', result: 'View' });
  });

  it('updates the toast with the same toast-key', async () => {
    mount('<popup-toast toast-key="job">Started</popup-toast><popup-toast toast-key="job">Finished</popup-toast>');
    expect(await wordsOnScreen()).to.eql(['Finished']);
  });

  it('still shows its message if the icon is unknown or an attribute is empty', async () => {
    mount('<popup-toast icon="notice" timeout="" toast-key="" buttons="">Saved</popup-toast>');
    expect(await wordsOnScreen()).to.eql(['Saved']);
    expect(takeWarnings().join()).to.include('"notice" is no icon');
  });

  it('shows once, however often it is connected or copied', async () => {
    const { root, flash } = mount('<popup-toast id="flash">Saved</popup-toast>');
    root.append(flash);
    await wordsOnScreen();
    root.append(flash, flash.cloneNode(true));
    mount(root.innerHTML);
    expect(await wordsOnScreen()).to.eql(['Saved']);
  });

  it('waits while it is empty', async () => {
    const { flash } = mount('<popup-toast id="flash" icon="info"> </popup-toast>');
    expect(await wordsOnScreen()).to.eql([]);
    flash.textContent = 'Saved';
    expect(await wordsOnScreen()).to.eql(['Saved']);
  });
});

describe('<popup-dismiss>', () => {
  const reply = (popup, markup = '<popup-dismiss value="saved">Unseen</popup-dismiss>') =>
    popup.insertAdjacentHTML('beforeend', markup);

  it('dismisses the popup that it lands in, once', async () => {
    const { popup, answer } = await openPopup();
    reply(popup);
    expect(await answer).to.include({ reason: 'dismiss', result: 'saved' });
    await open(popup);
    const element = popup.lastElementChild;
    popup.append(element, element.cloneNode(true));
    await nextFrame();
    expect([popup.state, element.getClientRects().length]).to.eql(['open', 0]);
  });

  it('dismisses the popup that for names, with no result if it has no value', async () => {
    const { root, answer } = await openPopup();
    reply(root, '<popup-dismiss for="popup"></popup-dismiss>');
    expect(await answer).to.include({ reason: 'dismiss', result: undefined });
  });

  it('does nothing to a closed popup, then or later', async () => {
    const { popup } = mount('<app-popup id="popup">Hello<popup-dismiss></popup-dismiss></app-popup>');
    await nextFrame();
    await open(popup);
    expect(popup.state).to.equal('open');
  });

  it('warns if there is no popup to dismiss', async () => {
    mount('<popup-dismiss></popup-dismiss><popup-dismiss for="typo"></popup-dismiss>');
    await nextFrame();
    expect(takeWarnings().join()).to.match(/is not inside a popup.*no popup with the id "typo"/);
  });

  it('dismisses a popup that the page has marked busy', async () => {
    const { popup, answer } = await openPopup(undefined, 'busy');
    reply(popup);
    expect((await answer).result).to.equal('saved');
  });

  it('asks beforeDismiss once, which can refuse', async () => {
    const asked = [];
    const beforeDismiss = async ({ result }) => (asked.push(result), false);
    const { popup } = await openPopup(undefined, '', { beforeDismiss });
    reply(popup);
    await until(() => asked.length && !popup.busy);
    await nextFrame();
    expect([popup.state, asked]).to.eql(['open', ['saved']]);
  });

  it('waits while a guard decides about another dismissal', async () => {
    let decide;
    const beforeDismiss = ({ reason }) => reason !== 'escape' || new Promise((resolve) => (decide = resolve));
    const { popup, answer } = await openPopup(undefined, '', { beforeDismiss });
    await press('Escape');
    await until(() => decide);
    reply(popup);
    await nextFrame();
    decide(false);
    expect((await answer).result).to.equal('saved');
  });
});
