// The one scenario that every app under demo/ must pass. Quoted words are the whole text of a button, link or label.
// An outcome is shown as JSON.stringify(outcome). Popups have a `label` or a header, and stand inside their section.
//
// The document: its CSS has the `app-popup:not(:defined)` line, and 4rem of padding, so that the corner is backdrop.
//   The app sets `data-ready` on <html> once it is mounted or hydrated. Every path is served dist/index.html.
// main#home holds these sections, at `/`:
//   #bound       button#menu-button "Open menu" sets the bound `open` of app-popup#menu, and `dismissed` clears it.
//                span#menu-state says `open` or `closed` from that state; its centre is over 20px from the button's.
//                <output> has the outcome from `dismissed`. The popup's bound anchor is `menu-button`, its bound size
//                `240 auto`. It holds:
//                  p#count `Count: 0`, and "Add one"
//                  "Move", which makes the anchor `menu-state` and the size `320 auto`
//                  "Keep open", a checkbox's label; while it is ticked, `dismissing` is cancelled
//                  "Pick", with data-popup-dismiss="picked"
//                  "Close", which clears the bound state
//                  "Remove", which takes the popup out of the template and clears the bound state
//   #awaited     "Rate" awaits a component through the …Content function; <output> has the outcome. The component has
//                  h2#question (slot="header") `How was it, Ada?`: a prop `How was it` and `Ada` from the app's context
//                  p#stars `Stars: 1`, its own state, and "More", which adds one
//                  "Send", which dismisses with that number
//                  "Rephrase", only where props stay live, at which the caller makes the prop `Any good`
//                span#destroyed, in the section, counts how often the component has been destroyed (or cleaned up).
//   #view-model  "Rename" opens app-popup#rename. Its <input> is bound to a view model's `name`, at first empty, and so
//                is the section's <output>. In the popup, "Reset" calls a method that sets the name to `untitled`.
//   #ready-made  "Delete" awaits confirmAsync('Delete the file?'); <output> says `true` or `false`.
//   #list        A keyed li for each of apple, pear and plum: a button with that word, which opens app-popup#<word>.
//                Each popup holds an unbound <input>, then "Reverse", which reverses the list.
//   #routes      Only in an app with a router. "Links" opens app-popup#links, which has `history` and holds the router's
//                link "About". "Leave" awaits confirmAsync('Leave?', { history: true }), and if so goes to /about.
// main#about stands in place of main#home at `/about`.
// An app that renders on the server starts with the menu's bound state open when the address is `/?open`.
import assert from 'node:assert/strict';
import { it } from 'node:test';

const answered = (result) => ({ result, isLightDismissed: false, reason: 'dismiss' });
const backedOut = (reason) => ({ isLightDismissed: true, reason });

/** @param {import('./app-visitor.js').AppVisitor} user */
export function boundPopup(user) {
  const openMenu = () => user.open('#bound', 'Open menu', 'menu');

  async function assertEnded(outcome) {
    await user.seesNoPopup();
    await user.seesText('#menu-state', 'closed');
    assert.deepEqual(await user.outcomeIn('#bound'), outcome);
  }

  it('hands the result to the dismissed handler', async () => {
    await openMenu();
    await user.seesText('#menu-state', 'open');
    await user.click('#menu', 'Pick');
    await assertEnded(answered('picked'));
  });

  it('reopens after each way of ending', async () => {
    await openMenu();
    await user.press('Escape');
    await assertEnded(backedOut('escape'));
    await openMenu();
    await user.clickBackdrop();
    await assertEnded(backedOut('backdrop'));
    await openMenu();
    await user.click('#menu', 'Close');
    await assertEnded({ isLightDismissed: false, reason: 'close' });
    await openMenu();
  });

  it('updates its content while open', async () => {
    await openMenu();
    await user.click('#menu', 'Add one');
    await user.seesText('#menu[state=open] #count', 'Count: 1');
  });

  it('follows its bound anchor and size while open', async () => {
    await openMenu();
    await user.seesBelow('#menu', '#menu-button', 240);
    await user.click('#menu', 'Move');
    await user.seesBelow('#menu', '#menu-state', 320);
  });

  it('keeps the bound state in step when a close is vetoed', async () => {
    await openMenu();
    await user.toggle('#menu input');
    await user.press('Escape');
    await user.clickBackdrop();
    await user.click('#menu', 'Pick');
    await user.click('#menu', 'Add one');
    await user.seesText('#menu[open][state=open] #count', 'Count: 1');
    assert.equal(await user.reads('#menu-state'), 'open');
    assert.equal(await user.reads('#bound output'), '');
    await user.toggle('#menu input');
    await user.press('Escape');
    await assertEnded(backedOut('escape'));
  });

  it('frees the page when it is removed while open', async () => {
    await openMenu();
    await user.click('#menu', 'Remove');
    await user.seesNo('#menu');
    await user.seesFreePage();
    await user.open('#view-model', 'Rename', 'rename');
  });

  // Which rows a framework moves is its own choice, so both ends are tried.
  for (const fruit of ['apple', 'plum']) {
    it(`stays open, with its text and focus, when a keyed list reorders around ${fruit}`, async () => {
      await user.open('#list', fruit, fruit);
      await user.type('ripe');
      await user.click(`#${fruit}`, 'Reverse');
      await user.sees('#list li:first-of-type #plum');
      await user.sees(`#${fruit}[state=open] button:focus`);
      assert.equal(await user.readsField(`#${fruit} input`), 'ripe');
      await user.press('Escape');
      await user.seesNoPopup();
      await user.seesFreePage();
    });
  }
}

/** @param {import('./app-visitor.js').AppVisitor} user */
export function awaitedContent(user) {
  it('awaits a component that has its props, its own state and the context of the app', async () => {
    await user.open('#awaited', 'Rate');
    assert.equal(await user.reads('app-popup > #question'), 'How was it, Ada?');
    await user.click('app-popup[open]', 'More');
    await user.seesText('#stars', 'Stars: 2');
    await user.click('app-popup[open]', 'Send');
    await user.seesNoPopup();
    assert.deepEqual(await user.outcomeIn('#awaited'), answered(2));
  });

  it('destroys the component exactly once for each showing, and makes a new one for the next', async () => {
    for (let showing = 0; showing < 2; showing++) {
      await user.open('#awaited', 'Rate');
      assert.equal(await user.reads('#stars'), 'Stars: 1');
      await user.click('app-popup[open]', 'More');
      await user.seesText('#stars', 'Stars: 2');
      // Not zero in React, whose strict mode rehearses a clean-up as it mounts.
      const before = Number(await user.reads('#destroyed'));
      await user.press('Escape');
      await user.seesNo('#stars');
      await user.seesNoPopup();
      await user.seesText('#destroyed', String(before + 1));
      assert.deepEqual(await user.outcomeIn('#awaited'), backedOut('escape'));
    }
  });

  it('binds a view model both ways', async () => {
    await user.open('#view-model', 'Rename', 'rename');
    await user.type('notes');
    await user.seesText('#view-model output', 'notes');
    await user.click('#rename', 'Reset');
    await user.seesText('#view-model output', 'untitled');
    assert.equal(await user.readsField('#rename input'), 'untitled');
  });

  it('awaits a ready-made popup', async () => {
    await user.open('#ready-made', 'Delete');
    await user.click('app-popup[open]', 'OK');
    await user.seesText('#ready-made output', 'true');
    await user.seesNoPopup();
    await user.open('#ready-made', 'Delete');
    await user.press('Escape');
    await user.seesText('#ready-made output', 'false');
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
export function liveProps(user) {
  it('updates the awaited component when its props change, and keeps its state', async () => {
    await user.open('#awaited', 'Rate');
    await user.click('app-popup[open]', 'More');
    await user.click('app-popup[open]', 'Rephrase');
    await user.seesText('#question', 'Any good, Ada?');
    assert.equal(await user.reads('#stars'), 'Stars: 2');
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
export function routing(user) {
  it('closes on Back, and the route stays', async () => {
    await user.open('#routes', 'Links', 'links');
    await user.goBack();
    await user.seesNoPopup();
    await user.seesRoute('/', '#home');
  });

  it('ends when the route changes while it is open, and Back returns', async () => {
    await user.open('#routes', 'Links', 'links');
    await user.click('#links', 'About');
    await user.seesRoute('/about', '#about');
    await user.seesNoPopup();
    await user.seesFreePage();
    await user.goBack();
    await user.seesRoute('/', '#home');
    await user.open('#routes', 'Links', 'links');
  });

  it('leaves no history entry behind when the app navigates on the next line', async () => {
    const before = await user.historyIndex();
    await user.open('#routes', 'Leave');
    await user.click('app-popup[open]', 'OK');
    await user.seesRoute('/about', '#about');
    assert.equal(await user.historyIndex(), before + 1);
    await user.goBack();
    await user.seesRoute('/', '#home');
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
export function serverRendering(user) {
  for (const path of ['/', '/?open']) {
    it(`hydrates ${path} in place, with no flash of popup content`, async () => {
      await user.visit(path);
      if (path === '/?open') await user.seesPopup('menu');
      const { wasRendered, isSameNode, hasFlashed } = await user.hydration();
      assert.ok(wasRendered, 'The server did not render the content of the menu.');
      assert.ok(isSameNode, 'The client replaced what the server rendered.');
      assert.ok(!hasFlashed, 'The content of the menu was visible while it was not showing.');
    });
  }

  it('can dismiss a popup that the server rendered open', async () => {
    await user.visit('/?open');
    await user.seesPopup('menu');
    await user.press('Escape');
    await user.seesNoPopup();
    await user.seesText('#menu-state', 'closed');
  });
}
