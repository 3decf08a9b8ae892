import { expect } from '@open-wc/testing';
import { press } from '../../support/input.js';
import { afterTest, focused, mount, next, open } from '../../support/page.js';

/** Makes `showPopover` ignore its options for one test, as it does in Chromium 119 and Firefox 128. */
function ignoreSource() {
  const { showPopover } = HTMLElement.prototype;
  afterTest(() => Object.assign(HTMLElement.prototype, { showPopover }));
  HTMLElement.prototype.showPopover = function () {
    showPopover.call(this);
  };
}

const buttons = (...ids) => ids.map((id) => `<button id="${id}">${id}</button>`).join('');
const popupOf = (id, content) => `<app-popup id="${id}" modeless light-dismiss="none">${content}</app-popup>`;

/** Opens a popup that is declared far from its opener, between the buttons `far` and `end`. */
async function openFar(content = buttons('first', 'last'), afterOpener = '') {
  const parts = mount(
    buttons('before', 'opener') + afterOpener + buttons('after', 'far') + popupOf('popup', content) + buttons('end'),
  );
  parts.opener.focus();
  await open(parts.popup);
  return parts;
}

async function stopsOf(key, count) {
  const stops = [];
  while (stops.length < count) {
    await press(key);
    stops.push(focused().id);
  }
  return stops.join(' ');
}

for (const [browser, setUp] of Object.entries({ 'as the browser is': () => {}, 'with no source': ignoreSource })) {
  describe(`the Tab order of a modeless popup, ${browser}`, () => {
    beforeEach(setUp);

    it('goes from the opener through the popup, and passes over the place where it is declared', async () => {
      (await openFar()).before.focus();
      expect(await stopsOf('Tab', 6)).to.equal('opener first last after far end');
    });

    it('is the same backwards', async () => {
      (await openFar()).end.focus();
      expect(await stopsOf('Shift+Tab', 6)).to.equal('far after last first opener before');
    });

    it('passes over controls after the opener that cannot be used', async () => {
      const unusable = `<button disabled>1</button><button hidden>2</button><p inert><input></p><a>3</a>
        <button style="visibility:hidden">4</button><button tabindex="-1">5</button>`;
      (await openFar(undefined, unusable)).last.focus();
      expect([await stopsOf('Tab', 1), await stopsOf('Shift+Tab', 1)]).to.eql(['after', 'last']);
    });

    it('leaves a popup with no controls for the control after the opener', async () => {
      await openFar('<p>Only words</p>');
      expect(await stopsOf('Tab', 1)).to.equal('after');
    });

    it('stops at each part of a time field that is last', async () => {
      (await openFar(`${buttons('first')}<input type="time" id="time">`)).first.focus();
      const stops = [];
      while (stops.at(-1) !== 'after' && stops.length < 8) stops.push(await stopsOf('Tab', 1));
      expect(stops.join(' ')).to.match(/^time (time )+after$/);
    });

    it("goes on from a popup that was opened by another's last control", async () => {
      const { last } = await openFar();
      const { inner } = mount(popupOf('inner', buttons('deep')));
      last.focus();
      await open(inner);
      expect([await stopsOf('Shift+Tab', 1), await stopsOf('Tab', 2)]).to.eql(['last', 'deep after']);
    });

    it('leaves a Tab that the page prevents alone', async () => {
      const { opener } = await openFar();
      opener.onkeydown = (event) => event.preventDefault();
      opener.focus();
      expect(await stopsOf('Tab', 1)).to.equal('opener');
    });

    it('dismisses a popup that goes when focus leaves it', async () => {
      const { popup, last } = await openFar();
      popup.lightDismiss = 'any';
      last.focus();
      const [{ detail }, stop] = await Promise.all([next(popup, 'dismissed'), stopsOf('Tab', 1)]);
      expect([detail.reason, stop]).to.eql(['outside', 'after']);
    });
  });
}
