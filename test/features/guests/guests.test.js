import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, closeAll, expectFocus, isPageUsable, mount, nextFrame, open, openPopup, until } = page;

async function load(script, sheet) {
  const element = Object.assign(document.createElement('script'), { src: `/node_modules/${script}` });
  await page.next(document.head.appendChild(element), 'load');
  page.addStyle(await (await fetch(`/node_modules/${sheet}`)).text());
}

const isOnTop = (element) => {
  const { left, top, width, height } = boxOf(element);
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
};

describe('guests from real libraries', () => {
  for (const when of ['before', 'after']) {
    /** Opens a popup on a scrolled page, with a widget that is set up before or after that. */
    async function withWidget(content, guests, setUp) {
      const parts = mount(
        `<div style="height:2000px"></div><app-popup id="popup" placement="top" size="320 auto" guests="${guests}">${content}</app-popup>`,
      );
      scrollTo(0, 300);
      let widget = when === 'before' && setUp(parts);
      await open(parts.popup);
      widget ||= setUp(parts);
      page.afterTest(() => widget.destroy?.());
      await nextFrame();
      return { ...parts, widget };
    }

    it(`flatpickr, added ${when}, is by its field and takes mouse and keys`, async () => {
      await load('flatpickr/dist/flatpickr.js', 'flatpickr/dist/flatpickr.css');
      const { popup, day, widget } = await withWidget(
        '<button>First</button><input id="day">',
        '.flatpickr-calendar',
        ({ day }) => window.flatpickr(day, { defaultDate: '2026-03-10', animate: false, disableMobile: true }),
      );
      const calendar = widget.calendarContainer;
      await click(day);
      expect([calendar.parentNode === document.body, isOnTop(calendar)]).to.eql([true, true]);
      expect(boxOf(calendar).top).to.be.closeTo(boxOf(day).bottom + 2, 2);
      expect(boxOf(calendar).left).to.be.closeTo(boxOf(day).left, 1);
      await click(calendar.querySelector('[aria-label="March 20, 2026"]'));
      expect(day.value).to.equal('2026-03-20');
      await click(day);
      calendar.querySelector('.selected').focus();
      await press('Escape');
      await click(day);
      calendar.querySelector('.selected').focus();
      for (const key of ['ArrowRight', 'Enter']) await press(key);
      expect([day.value, popup.state]).to.eql(['2026-03-21', 'open']);
    });

    it(`Tom Select's list, added ${when}, is under its control and takes mouse and keys`, async () => {
      await load('tom-select/dist/js/tom-select.complete.js', 'tom-select/dist/css/tom-select.css');
      const options = ['Apple', 'Banana', 'Cherry', 'Date'].map((name) => `<option>${name}`).join('');
      const { popup, fruit, widget } = await withWidget(
        `<button>First</button><select id="fruit">${options}</select>`,
        '.ts-dropdown',
        ({ fruit }) => new window.TomSelect(fruit, { dropdownParent: 'body', refreshThrottle: 0 }),
      );
      await click(widget.control);
      await until(() => widget.isOpen && isOnTop(widget.dropdown));
      expect(boxOf(widget.dropdown).top).to.be.closeTo(boxOf(widget.control).bottom, 6);
      expect(boxOf(widget.dropdown).width).to.be.closeTo(boxOf(widget.control).width, 1);
      await click(widget.dropdown.querySelector('[data-value=Date]'));
      expect(fruit.value).to.equal('Date');
      await type('ban');
      await press('Enter');
      await press('ArrowDown');
      await press('Escape');
      expect([fruit.value, widget.isOpen, popup.state]).to.eql(['Banana', false, 'open']);
    });

    it(`a Notyf toast, raised ${when}, is in its corner and can be closed`, async () => {
      await load('notyf/notyf.min.js', 'notyf/notyf.min.css');
      page.addStyle('.notyf * { animation-duration: 0s !important; animation-delay: 0s !important }');
      // Notyf removes a toast on `animationend`, which Chromium sometimes omits for an animation with no duration.
      page.addStyle('.notyf .notyf__toast--disappear { animation-duration: 50ms !important }');
      page.afterTest(() => document.querySelectorAll('.notyf, .notyf-announcer').forEach((node) => node.remove()));
      const { popup } = await withWidget('<button>OK</button>', '.notyf, .notyf-announcer', () =>
        new window.Notyf({ duration: 0, dismissible: true, ripple: false }).success('Saved'),
      );
      const [toast, close] = ['.notyf__toast', '.notyf__dismiss-btn'].map((selector) =>
        document.querySelector(selector),
      );
      expect([isOnTop(toast), boxOf(toast).bottom > 550, boxOf(toast).right > 740]).to.eql([true, true, true]);
      await press('Tab');
      expectFocus(close);
      await click(close);
      await until(() => !toast.isConnected);
      expect(popup.state).to.equal('open');
    });
  }
});

describe('with guests', () => {
  const guest =
    '<p class="guest" id="guest" style="position:fixed;left:20px;top:20px"><button id="inner">Guest</button></p>';

  it('everything else is inert, later nodes too, and afterwards every attribute is as it was', async () => {
    const { root, popup, inner, outer, own } =
      mount(`<div><button id="outer">Page</button>${guest}</div><p id="own" inert></p>
      <app-popup id="popup" guests=".guest"><button>OK</button></app-popup>`);
    await open(popup);
    await closeAll();
    const before = document.documentElement.outerHTML;
    const { answer } = await open(popup);
    const later = root.appendChild(document.createElement('input'));
    await nextFrame();
    await click(inner);
    inner.focus();
    for (const element of [outer, later]) element.focus();
    expectFocus(inner);
    later.remove();
    await page.clickBackdrop();
    expect((await answer).reason).to.equal('backdrop');
    await closeAll();
    expect([document.documentElement.outerHTML, own.inert, page.temporarySheets().length]).to.eql([before, true, 0]);
  });

  it('a portal can remove its own node and add it again, and the list can change', async () => {
    const parts = mount(guest);
    const { popup } = await openPopup('Hi', 'guests=".guest"');
    parts.root.removeChild(parts.guest);
    await nextFrame();
    expect(parts.guest.hasAttribute('popover')).to.equal(false);
    parts.root.append(parts.guest);
    await nextFrame();
    expect(isOnTop(parts.guest)).to.equal(true);
    popup.guests = '';
    await nextFrame();
    expect([isOnTop(parts.guest), page.isModal(popup)]).to.eql([false, true]);
  });

  it('a stacked popup shuts them out, or has its own even when declared inside', async () => {
    const parts = mount(guest);
    const { popup, child, ok } = await openPopup(
      '<app-popup id="child"><button id="ok">OK</button></app-popup>',
      'guests=".guest"',
    );
    for (const guests of [undefined, '.guest']) {
      await open(child, { guests });
      expectFocus(ok);
      expect(isOnTop(parts.guest)).to.equal(!!guests);
      await press('Escape');
      expect([popup.state, isOnTop(parts.guest), page.panelOf(popup).inert]).to.eql(['open', true, false]);
    }
  });

  it('a container that holds the dialog beneath lets in only what comes later', async () => {
    const { overlays, note, opener, popup } = mount(`<div id="overlays" class="guest" style="position:fixed;inset:0">
      <div role="dialog"><input id="note"><button id="opener">Open</button></div></div>
      <app-popup id="popup" guests=".guest"><button>OK</button></app-popup>`);
    await click(opener);
    await open(popup);
    overlays.insertAdjacentHTML('beforeend', '<p style="position:absolute;left:20px;top:200px">List</p>');
    await nextFrame();
    expect([note, popup.firstElementChild, overlays.lastElementChild].map(isOnTop)).to.eql([false, true, true]);
  });

  it("the popup is still usable over the page's own modal dialog", async () => {
    mount('<dialog id="own"></dialog>').own.showModal();
    const { ok, answer } = await openPopup('<button id="ok" data-popup-dismiss="ok">OK</button>', 'guests=".guest"');
    await click(ok);
    expect((await answer).result).to.equal('ok');
  });

  page.itIf('CloseWatcher' in window, 'the engine has no CloseWatcher', 'a close request is still heard', async () => {
    const { field, answer } = await openPopup('<input id="field">', 'guests=".guest"');
    // Hidden from the package's own key handling, Escape reaches it only as the system's close request.
    field.addEventListener('keydown', (event) => event.stopImmediatePropagation());
    await press('Escape');
    expect((await answer).isLightDismissed).to.equal(true);
  });

  it('an invalid selector gets a warning, and the popup still opens', async () => {
    const { popup } = await openPopup('Hi', 'guests=".a,,"');
    expect([page.isModal(popup), isPageUsable()]).to.eql([true, false]);
    expect(page.takeWarnings().join()).to.include('guests cannot be ".a,,"');
  });
});

describe('Escape in a widget that closes itself without preventing the key', () => {
  const widgets = {
    "a guest's dialog": ['<div id="widget" role="dialog"><button id="inner">In</button></div>', ''],
    'a guest with no role': ['<div id="widget"><button id="inner">In</button></div>', ''],
    'a dialog in the content': ['', '<div id="widget" role="dialog"><button id="inner">In</button></div>'],
  };
  for (const [name, [outside, inside]] of Object.entries(widgets)) {
    for (const attributes of ['', 'modeless']) {
      it(`closes only ${name}, over a ${attributes || 'modal'} popup`, async () => {
        const { popup, widget, inner } = page.mount(
          `${outside}<app-popup id="popup" guests="#widget" ${attributes}><input>${inside}</app-popup>`,
        );
        widget.addEventListener('keydown', ({ key }) => (widget.hidden = key === 'Escape'));
        const { answer } = await page.open(popup);
        await click(inner);
        await press('Escape');
        await page.nextFrame();
        expect([widget.hidden, popup.open]).to.eql([true, true]);
        await press('Escape');
        expect((await answer).reason).to.equal('escape');
      });
    }
  }
});
