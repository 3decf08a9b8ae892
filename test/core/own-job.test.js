import { expect } from '@open-wc/testing';
import { formAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';

const { itIf, mount, next, nextFrame, open, openPopup, shown } = page;
const hasCommands = 'commandForElement' in HTMLButtonElement.prototype;

describe('Escape', () => {
  for (const isPrevented of [false, true]) {
    it(`in a same-origin frame ${isPrevented ? 'belongs to a handler there' : 'dismisses'}`, async () => {
      const { popup, frame } = mount(
        '<app-popup id="popup"><button>First</button><iframe id="frame" srcdoc="<input>"></iframe></app-popup>',
      );
      await next(frame, 'load');
      await open(popup);
      const field = frame.contentDocument.querySelector('input');
      field.onkeydown = () => !isPrevented;
      await click(field);
      await nextFrame();
      await press('Escape');
      await nextFrame();
      expect(popup.open).to.equal(isPrevented);
    });
  }

  it('dismisses after a click on a guest that has no use for it', async () => {
    const { undo } = mount('<p class="toast" style="position:fixed;bottom:0"><button id="undo">Undo</button></p>');
    const { popup, answer } = await openPopup('<input>', 'guests=".toast"');
    await nextFrame();
    await click(undo);
    expect(popup.open).to.equal(true);
    await press('Escape');
    expect((await answer).reason).to.equal('escape');
  });

  const places = {
    'opened from':
      '<div role="dialog"><button id="opener">Open</button></div><app-popup id="popup"><input></app-popup>',
    'declared in':
      '<button id="opener">Open</button><div role="dialog"><app-popup id="popup"><input></app-popup></div>',
  };
  for (const [place, markup] of Object.entries(places)) {
    it(`is kept from a library's dialog that the popup is ${place}`, async () => {
      const { root, opener, popup } = mount(markup);
      const listening = new AbortController();
      page.afterTest(() => listening.abort());
      let heard = 0;
      for (const target of [document, document.body, root.querySelector('[role=dialog]')]) {
        target.addEventListener('keydown', () => heard++, { signal: listening.signal });
      }
      opener.focus();
      const { answer } = await open(popup);
      await press('Escape');
      expect([(await answer).reason, heard]).to.eql(['escape', 0]);
    });
  }

  it('is left to a widget inside that listens on the document', async () => {
    const { popup } = await openPopup('<input role="combobox" aria-expanded="true">');
    document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    await nextFrame();
    expect(popup.open).to.equal(true);
  });
});

describe('a form', () => {
  it('answers an empty array for a group of checkboxes with none ticked', async () => {
    const { go, answer } = await openPopup(`<form method="dialog"><input type="checkbox" name="tags" value="a">
      <input type="checkbox" name="tags" value="b"><button id="go">Go</button></form>`);
    await click(go);
    expect((await answer).result).to.eql({ tags: [] });
  });

  it('that is ready-made takes a field named children', async () => {
    const answer = formAsync('Guests', { children: { type: 'number', initial: 2 } });
    await shown();
    await press('Enter');
    expect(await answer).to.eql({ children: 2 });
  });
});

describe('a click', () => {
  it('on a dismissing link dismisses, though a router prevents it', async () => {
    const { root, link, answer } = await openPopup('<a id="link" href="/next" data-popup-dismiss="next">Next</a>');
    root.addEventListener('click', (event) => event.preventDefault());
    await click(link);
    expect((await answer).result).to.equal('next');
  });

  const controls = {
    label: ['<label>', '<input id="outer" type="checkbox"></label>', ({ outer }) => outer.checked],
    link: ['<a href="#followed">', '</a>', () => location.hash === '#followed'],
    summary: ['<details id="outer"><summary>', '</summary></details>', ({ outer }) => outer.open],
  };
  for (const [name, [start, end, isActivated]] of Object.entries(controls)) {
    it(`in a popup does not activate a ${name} around it`, async () => {
      const parts = mount(`${start}<app-popup id="popup"><span id="text">Words</span></app-popup>${end}`);
      await open(parts.popup);
      await click(parts.text);
      expect(isActivated(parts)).to.equal(false);
    });
  }

  it('on a checkbox in a popup in a label ticks that one alone', async () => {
    const { outer, inner, popup } = mount(
      '<label><input id="outer" type="checkbox"><app-popup id="popup"><input id="inner" type="checkbox"></app-popup></label>',
    );
    await open(popup);
    await click(inner);
    expect([inner.checked, outer.checked]).to.eql([true, false]);
  });

  for (const command of ['--show', '--dismiss']) {
    itIf(hasCommands, 'the engine has no commands', `gives ${command} to an element that is no popup`, async () => {
      const { popup, go, note } = await openPopup(
        `<button id="go" commandfor="note" command="${command}">Go</button><p id="note">Note</p>`,
      );
      const heard = [];
      note.addEventListener('command', (event) => heard.push(event.command));
      await click(go);
      expect([heard, popup.state]).to.eql([[command], 'open']);
    });
  }

  it('does not show a popup that prevents the --show command', async () => {
    const { go, popup } = mount(
      '<button id="go" commandfor="popup" command="--show">Go</button><app-popup id="popup">Words</app-popup>',
    );
    popup.addEventListener('command', (event) => event.preventDefault());
    await click(go);
    expect(popup.open).to.equal(false);
  });
});

describe('an opener', () => {
  const openers = {
    'data-popup-show="popup"': null,
    'commandfor="popup" command="show-modal"': null,
    'data-popup-show="popup" aria-expanded="false"': 'false',
  };
  for (const [attributes, own] of Object.entries(openers)) {
    it(`with ${attributes} ${own ? 'keeps its own' : 'has'} aria-expanded while its popup is open`, async () => {
      const { go, popup } = mount(`<button id="go" ${attributes}>Go</button><app-popup id="popup">Words</app-popup>`);
      await click(go);
      await shown();
      expect(go.getAttribute('aria-expanded')).to.equal(own ?? 'true');
      const closed = next(popup, 'closed');
      await press('Escape');
      await closed;
      expect(go.getAttribute('aria-expanded')).to.equal(own);
    });
  }
});
