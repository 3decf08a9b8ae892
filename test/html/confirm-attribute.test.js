import { expect } from '@open-wc/testing';
import '../../src/html.js';
import '../../src/menu.js';
import { click, doubleClick, keyDown, keyUp, press, supports, type } from '../support/input.js';
import {
  afterTest,
  current,
  expectFocus,
  itIf,
  mount,
  next,
  open,
  openPopup,
  shown,
  takeWarnings,
  until,
} from '../support/page.js';
import { buttonNamed, inPopup } from '../support/presets.js';
import { answer, expectNoQuestion, questionText, recordSubmissions } from './questions.js';

/** Records the clicks that reach an element, and follows no link. */
function recordClicks(element, describeClick = ({ target }) => target.id) {
  const clicks = [];
  element.addEventListener('click', (event) => {
    event.preventDefault();
    clicks.push(describeClick(event));
  });
  return clicks;
}

describe('data-popup-confirm on a link or a button', () => {
  it('lets no listener see a click that was refused, and each see a confirmed one once', async () => {
    const { button, icon } = mount('<button id="button" data-popup-confirm="Sure?"><b id="icon">Delete</b></button>');
    const heard = [];
    const listening = new AbortController();
    afterTest(() => listening.abort());
    for (const [name, target] of Object.entries({ button, document, window })) {
      const hear = (event) => event.target === icon && heard.push(name);
      for (const capture of [true, false])
        target.addEventListener('click', hear, { capture, signal: listening.signal });
    }
    await click(icon);
    expect(await questionText()).to.equal('Sure?');
    await answer('Cancel');
    expect(heard).to.eql([]);
    await click(icon);
    await answer('OK');
    expect(heard).to.eql(['window', 'document', 'button', 'button', 'document', 'window']);
  });

  it('works from the keyboard, and gives focus back', async () => {
    const { button } = mount('<button id="button" data-popup-confirm="Sure?">Delete</button>');
    const clicks = recordClicks(button);
    button.focus();
    for (const key of ['Escape', 'Enter']) {
      await press('Enter');
      await shown();
      await press(key);
      await expectNoQuestion();
      expectFocus(button);
    }
    expect(clicks).to.eql(['button']);
  });

  it('follows a link', async () => {
    const { link, frame } = mount(`<a id="link" href="/test/fixtures/saved-second.html" target="result"
      data-popup-confirm="Sure?">Go</a><iframe id="frame" name="result"></iframe>`);
    await click(link);
    await answer('OK');
    await until(() => frame.contentDocument.title === 'Second' && frame.contentDocument.readyState === 'complete');
  });

  it('repeats the click in the task of the click on OK, so a new tab or a download is allowed', async () => {
    const { link } = mount('<a id="link" href="/report" target="_blank" download data-popup-confirm="Sure?">Go</a>');
    let isSameTask = false;
    const clicks = recordClicks(link, () => [isSameTask, navigator.userActivation.isActive]);
    await click(link);
    await shown();
    const noteTask = () => {
      isSameTask = true;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (isSameTask = false);
      port2.postMessage(null);
    };
    current().addEventListener('click', noteTask, true);
    await answer('OK');
    expect(clicks).to.eql([[true, true]]);
  });

  it('sends a click with Shift to a new tab, and leaves the link as it was', async () => {
    const { link } = mount('<a id="link" href="/report" data-popup-confirm="Sure?">Go</a>');
    const clicks = recordClicks(link, ({ shiftKey }) => [shiftKey, link.target]);
    await keyDown('Shift');
    await click(link);
    await keyUp('Shift');
    await answer('OK');
    expect([clicks, link.hasAttribute('target')]).to.eql([[[true, '_blank']], false]);
  });

  // With `auxclick` hidden, nothing could stop the click from opening a new tab.
  const hasAuxClick = supports.otherButtons && !window.hiddenFeatureIds?.includes('api.Element.auxclick_event');
  itIf(
    hasAuxClick,
    'the driver has one button, or auxclick is hidden',
    'asks about a middle click on a link',
    async () => {
      const { link } = mount('<a id="link" href="/report" data-popup-confirm="Sure?">Go</a>');
      const opened = [];
      // A real tab would take focus from the tests that follow.
      afterTest(() => delete HTMLAnchorElement.prototype.click);
      HTMLAnchorElement.prototype.click = function () {
        opened.push([this.href, this.target]);
      };
      for (const label of ['Cancel', 'OK']) {
        await click(link, { button: 'middle' });
        await answer(label);
      }
      expect(opened).to.eql([[link.href, '_blank']]);
    },
  );

  it('asks once for a double-click', async () => {
    const { button } = mount('<button id="button" data-popup-confirm="Sure?">Delete</button>');
    const clicks = recordClicks(button);
    await doubleClick(button);
    await answer('OK');
    await expectNoQuestion();
    expect(clicks).to.eql(['button']);
  });

  const changes = {
    removed: (link) => link.remove(),
    swapped: (link) => link.replaceWith(link.cloneNode(true)),
    'morphed into the link for another row': (link) => link.setAttribute('href', '/rows/2'),
  };
  for (const [what, change] of Object.entries(changes)) {
    it(`sends nothing if the link was ${what} meanwhile`, async () => {
      const { root, link } = mount('<a id="link" href="/rows/1" data-popup-confirm="Sure?">Delete</a>');
      const clicks = [recordClicks(link), recordClicks(root)];
      await click(link);
      await shown();
      change(link);
      await answer('OK');
      expect(clicks).to.eql([[], []]);
      expect(takeWarnings().join()).to.include('Nothing was sent');
    });
  }

  it('takes its options from attributes, as text', async () => {
    const { button } = mount(`<button id="button" data-popup-confirm="<b>Sure?</b>" data-popup-confirm-title="Careful"
      data-popup-confirm-affirmative="Delete" data-popup-confirm-negative="Keep" data-popup-confirm-destructive>Go</button>`);
    await click(button);
    expect([await questionText(), inPopup('.popup-title').textContent.trim()]).to.eql(['<b>Sure?</b>', 'Careful']);
    expectFocus(buttonNamed('Keep'));
    await answer('Keep');
    button.dataset.popupConfirmDestructive = 'False';
    button.dataset.popupConfirmNegative = '';
    await click(button);
    await shown();
    expectFocus(buttonNamed('Delete'));
    await answer('Cancel');
  });

  it('asks with the label if the question is empty, and does not ask if it is "false"', async () => {
    const { root, empty, off } = mount(`<button id="empty" data-popup-confirm> Delete row </button>
      <button id="off" data-popup-confirm="false">Save</button>`);
    const clicks = recordClicks(root);
    await click(empty);
    expect(await questionText()).to.equal('Delete row');
    await answer('Cancel');
    await click(off);
    expect(clicks).to.eql(['off']);
  });

  it('neither asks nor acts for a control that is aria-disabled', async () => {
    const { link } = mount('<a id="link" href="/rows/1" aria-disabled="true" data-popup-confirm="Sure?">Delete</a>');
    const clicks = recordClicks(link);
    await click(link);
    await expectNoQuestion();
    expect(clicks).to.eql([]);
  });
});

describe('data-popup-confirm in a form', () => {
  const places = {
    'the form': { onForm: 'data-popup-confirm="Form?"', onButton: '', question: 'Form?' },
    'the button': { onForm: '', onButton: 'data-popup-confirm="Button?"', question: 'Button?' },
    both: { onForm: 'data-popup-confirm="Form?"', onButton: 'data-popup-confirm="Button?"', question: 'Button?' },
  };
  for (const [place, { onForm, onButton, question }] of Object.entries(places)) {
    describe(`on ${place}`, () => {
      // The fields' names hide the form's own members.
      const markup = `<form id="form" ${onForm}><input id="field" name="requestSubmit" value="a" required />
        <input type="hidden" name="getAttribute" value="b" />
        <button id="button" name="do" value="delete" formaction="/other" ${onButton}>Delete</button></form>`;
      const expected = '/other?requestSubmit=a&getAttribute=b&do=delete';
      const ways = {
        'a click': ({ button }) => click(button),
        'Enter in a field': ({ field }) => (field.focus(), press('Enter')),
        'requestSubmit()': ({ form, button }) => HTMLFormElement.prototype.requestSubmit.call(form, button),
      };
      const mountForm = () => {
        const root = mount('').root;
        root.innerHTML = markup;
        const [form, field, button] = ['form', 'input', 'button'].map((tag) => root.querySelector(tag));
        return { form, field, button, sent: recordSubmissions(root) };
      };

      for (const [way, submit] of Object.entries(ways)) {
        it(`asks once for ${way}, and submits with the same submitter`, async () => {
          const page = mountForm();
          await submit(page);
          await answer('Cancel');
          expect(page.sent).to.eql([]);
          await submit(page);
          expect(await questionText()).to.equal(question);
          await answer('OK');
          await expectNoQuestion();
          expect(page.sent).to.eql([expected]);
        });
      }

      it('validates first, unless the button has formnovalidate', async () => {
        const { field, button, sent } = mountForm();
        field.value = '';
        let complaints = 0;
        // The browser's own bubble would take the next click.
        field.addEventListener('invalid', (event) => (complaints++, event.preventDefault()));
        await click(button);
        await expectNoQuestion();
        expect([complaints, sent]).to.eql([1, []]);
        button.formNoValidate = true;
        await click(button);
        await answer('OK');
        expect(sent).to.eql([expected.replace('=a', '=')]);
      });

      it('works in a shadow root', async () => {
        const shadow = mount('').root.attachShadow({ mode: 'open' });
        shadow.innerHTML = markup;
        const sent = recordSubmissions(shadow);
        await click(shadow.querySelector('button'));
        await shown();
        expect(sent).to.eql([]);
        await answer('OK');
        expect(sent).to.eql([expected]);
      });
    });
  }

  it('asks for Enter in a form with no button, and not for a click in its field', async () => {
    const { root, field } = mount('<form data-popup-confirm="Sure?"><input id="field" name="city" /></form>');
    const sent = recordSubmissions(root);
    await click(field);
    await type('Oslo');
    await press('Enter');
    await answer('OK');
    expect(sent).to.eql(['?city=Oslo']);
  });

  it('lets a button turn off the question of its form', async () => {
    const { root, draft } = mount(`<form data-popup-confirm="Sure?">
      <button id="draft" name="draft" data-popup-confirm="false">Save</button></form>`);
    const sent = recordSubmissions(root);
    await click(draft);
    expect(sent).to.eql(['?draft=']);
  });

  it('submits nothing if the submitter has gone', async () => {
    const { root, button } = mount('<form data-popup-confirm="Sure?"><button id="button" name="a">Go</button></form>');
    const sent = recordSubmissions(root);
    await click(button);
    await shown();
    button.remove();
    await answer('OK');
    expect(sent).to.eql([]);
  });

  it('keeps a submitter that a custom button adds for the moment of its click', async () => {
    const { root, form, custom } = mount('<form id="form" data-popup-confirm="Sure?"><b id="custom">Go</b></form>');
    const sent = recordSubmissions(root);
    custom.addEventListener('click', () => {
      const native = form.appendChild(Object.assign(document.createElement('button'), { name: 'do', value: 'it' }));
      native.click();
      native.remove();
    });
    await click(custom);
    await answer('OK');
    expect([sent, form.children.length]).to.eql([['?do=it'], 1]);
  });
});

describe('data-popup-confirm with other popups', () => {
  it('asks before data-popup-show, and not for clicks in a popup inside the control', async () => {
    const { card, popup, inside } = mount(`<div id="card" data-popup-show="popup" data-popup-confirm="Sure?">Open
      <app-popup id="popup"><button id="inside" data-popup-dismiss>Close</button></app-popup></div>`);
    await click(card);
    await answer('Cancel');
    await expectNoQuestion();
    await click(card);
    await answer('OK');
    expect((await shown()) === popup).to.equal(true);
    await click(inside);
    await expectNoQuestion();
  });

  const contents = {
    'data-popup-dismiss':
      '<form><input required /><button id="button" data-popup-dismiss="gone" data-popup-confirm="Sure?">Go</button></form>',
    'a dialog form':
      '<form method="dialog" data-popup-confirm="Sure?"><button id="button" value="gone">Go</button></form>',
  };
  for (const [what, content] of Object.entries(contents)) {
    it(`asks on top of a modal popup before ${what} answers it`, async () => {
      const { popup, button, answer: outcome } = await openPopup(content);
      await click(button);
      await answer('Cancel');
      expect((await shown()) === popup).to.equal(true);
      await click(button);
      await answer('OK');
      expect((await outcome).result).to.equal('gone');
    });
  }

  async function openMenu(content) {
    const page = mount(`<button id="opener" data-popup-show="menu">More</button>
      <app-popup id="menu" menu>${content}</app-popup>`);
    const opened = next(page.menu, 'opened');
    await click(page.opener);
    await opened;
    return { ...page, sent: recordSubmissions(page.root) };
  }

  it('keeps a menu open until its item is confirmed', async () => {
    const { opener, menu, item, sent } = await openMenu(
      '<form><button id="item" name="do" value="delete" data-popup-confirm="Sure?">Delete</button></form>',
    );
    const dismissed = next(menu, 'dismissed');
    await click(item);
    await answer('Cancel');
    expect([menu.state, sent]).to.eql(['open', []]);
    expectFocus(item);
    await click(item);
    await answer('OK');
    expect([(await dismissed).detail.result, sent]).to.eql(['delete', ['?do=delete']]);
    expectFocus(opener);
  });

  it('submits a form in a menu that has closed meanwhile', async () => {
    const { opener, menu, item, sent } = await openMenu(
      '<form data-popup-confirm="Sure?"><button id="item" name="do" value="delete">Delete</button></form>',
    );
    await click(item);
    await until(() => menu.state === 'closed');
    await answer('OK');
    expect(sent).to.eql(['?do=delete']);
    expectFocus(opener);
  });

  it('keeps a modeless popup open while a control in it asks', async () => {
    const { popup, button } = mount(`<app-popup id="popup" modeless>
      <button id="button" data-popup-dismiss="gone" data-popup-confirm="Sure?">Go</button></app-popup>`);
    const { answer: outcome } = await open(popup);
    await click(button);
    await answer('OK');
    expect((await outcome).result).to.equal('gone');
  });
});
