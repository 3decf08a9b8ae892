import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { expectFocus, isLocked, isPageUsable } from '../support/page.js';
import { appPopup, onBoth, open } from './kinds.js';

describe('focus', () => {
  const firsts = {
    'the first control': '<p>Words</p><input id="wanted"><input>',
    autofocus: '<input><input id="wanted" autofocus><input autofocus>',
    'autofocus on text with a tabindex': '<input><h2 id="wanted" tabindex="-1" autofocus>Title</h2>',
    'the first control, when autofocus is disabled': '<input id="wanted"><input autofocus disabled>',
    'what follows disabled, hidden and inert controls':
      '<input disabled><input hidden><p inert><input></p><input style="visibility:hidden"><input id="wanted">',
    'what follows a closed dialog and popover':
      '<dialog><input autofocus></dialog><p popover><input></p><input id="wanted">',
    'an editor': '<p id="wanted" contenteditable>Words</p><input>',
  };
  for (const [name, content] of Object.entries(firsts)) {
    onBoth(`starts on ${name}`, async (kind) => expectFocus((await open(kind, content)).wanted));
  }

  onBoth('follows tabindex', async (kind) => {
    const content = '<input id="a" tabindex="1"><input id="c" tabindex="3"><input id="b" tabindex="2">';
    const scene = await open(kind, content);
    await press('Tab');
    expectFocus(scene.b);
    await press('Tab');
    expectFocus(scene.c);
    await press('Shift+Tab');
    expectFocus(scene.b);
  });

  onBoth('returns to the opener after Escape', async (kind) => {
    const scene = await open(kind, '<input>');
    await press('Escape');
    await scene.result;
    expectFocus(scene.opener);
  });

  onBoth('has returned when a script has closed it', async (kind) => {
    const scene = await open(kind, '<input>');
    kind.close(scene.box);
    expectFocus(scene.opener);
  });
});

describe('the page behind', () => {
  onBoth('takes no focus until it has closed', async (kind) => {
    const scene = await open(kind, '<input>');
    expect(isPageUsable()).to.equal(false);
    kind.close(scene.box);
    expect(isPageUsable()).to.equal(true);
  });

  onBoth('takes no click', async (kind) => {
    const scene = await open(kind, '<input>', '<input id="behind" type="checkbox">');
    await click(scene.behind);
    expect(scene.behind.checked).to.equal(false);
  });

  onBoth('is free once the box is removed', async (kind) => {
    const scene = await open(kind, '<input>');
    scene.box.remove();
    await scene.isOpen();
    expect(isPageUsable()).to.equal(true);
  });

  onBoth('can be inert around the box, which stays usable', async (kind) => {
    const scene = await open(kind, '<input id="tick" type="checkbox">');
    scene.root.inert = true;
    await click(scene.tick);
    expect(scene.tick.checked).to.equal(true);
  });

  onBoth('differs by choice: only a popup locks its scrolling', async (kind) => {
    await open(kind, '<input>', '<div style="height:2000px"></div>');
    expect(isLocked()).to.equal(kind === appPopup);
  });
});
