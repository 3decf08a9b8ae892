// Angular Material's select, datepicker and dialog, inside, above and beneath a popup. Version 18 keeps them all in one
// container. From 21 each is a popover, and the select's stands beside its control.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chosenApps } from './apps.js';
import { describeApp } from './describe-app.js';
import { bundleApp, stacks, versionOf } from './stacks.js';

const popup = 'app-popup[state=open]';
const dialog = 'x-dialog';
const calendar = 'mat-calendar';

/** @param {import('./app-visitor.js').AppVisitor} user */
function material(user, { hasInlineSelect }) {
  async function openDialog(scope) {
    await user.click(scope, 'Dialog');
    await user.seesFocus('#note');
    await user.seesOnTop('#note');
  }

  async function openFromDialog(words) {
    await openDialog('#home');
    await user.type('kept');
    await user.open(dialog, words);
  }

  async function openCalendar() {
    await user.click(popup, 'Calendar');
    await user.seesFocus('.mat-calendar-body-active');
    await user.sees(calendar); // At rest: Material ignores Escape while it animates.
  }

  const places = {
    'on the page': () => user.open('#home', 'Popup'),
    'opened from a dialog': () => openFromDialog('Popup'),
    'declared in a dialog': () => openFromDialog('Declared'),
  };
  for (const [place, open] of Object.entries(places)) {
    describe(`a popup ${place}`, () => {
      it('has a select and a datepicker that open by their controls, and take clicks', async () => {
        await open();
        await user.clickOn('mat-select');
        await user.sees('mat-option');
        const [control, option] = [await user.boxOf('mat-select'), await user.boxOf('mat-option')];
        assert.ok(Math.abs(option.top - control.bottom) < 16, `The list is at ${option.top}, not ${control.bottom}.`);
        await user.clickOn('mat-option[value=p]');
        await user.seesText('mat-select', 'Pear');
        await openCalendar();
        await user.clickOn('[aria-label="March 20, 2026"]');
        await user.seesNo(calendar);
        assert.equal(await user.readsField('#day'), '3/20/2026');
        await user.seesPopup();
      });

      it('gives Escape to the select, then to itself', async () => {
        await open();
        await user.clickOn('mat-select');
        await user.sees('mat-option');
        await user.press('Escape');
        await user.seesNo('mat-option');
        await user.seesPopup();
        await user.press('Escape');
        await user.seesNoPopup();
        if (place !== 'on the page') await user.seesFocus(`${dialog} button`);
      });

      it('gives Escape to the datepicker, then to itself', async () => {
        await open();
        await openCalendar();
        await user.press('Escape');
        await user.seesNo(calendar);
        await user.seesFocus(`${popup} button`);
        await user.press('Escape');
        await user.seesNoPopup();
        if (place !== 'on the page') await user.seesFocus(`${dialog} button`);
      });
    });
  }

  for (const words of ['Confirm', 'Popup', 'Declared']) {
    it(`${words}: is above the dialog, which is out of reach until Escape has closed the popup alone`, async () => {
      await user.open('#home', 'Popup'); // So that the host is there when Material hides the page from screen readers.
      await user.press('Escape');
      await user.seesNoPopup();
      await openFromDialog(words);
      await user.seesOnTop(`${popup} button`);
      await user.browser.evaluate(() => document.querySelector('#note').focus());
      await user.seesFocus(`${popup}:not([aria-hidden=true] *) *`);
      await user.press('Escape');
      await user.seesNoPopup();
      await user.sees('popup-host[aria-hidden=true]');
      await user.clickOn('#note');
      await user.type('!');
      assert.equal(await user.readsField('#note'), 'kept!');
      await user.press('Escape');
      await user.seesNo(dialog);
      await user.seesNo('[aria-hidden], [inert], [data-popup-guest]');
    });
  }

  it('a dialog opened from a popup is above it, and so is a question that the dialog asks', async () => {
    await user.open('#home', 'Popup');
    await openDialog(popup);
    await user.click(dialog, 'Confirm');
    await user.sees('app-popup[state=suspended]');
    await user.seesOnTop(`${popup} button`);
    await user.press('Escape');
    await user.seesText('output', 'false');
    await user.seesNo('app-popup[state=closing]');
    await user.clickOn('#note');
    await user.press('Escape');
    await user.seesNo(dialog);
    await user.seesFocus(`${popup} button`);
    await user.press('Escape');
    await user.seesText('output', 'escape');
  });

  async function seesOneWarning() {
    await user.seesComplaint();
    const [warning, ...others] = await user.takeComplaints();
    assert.match(warning, /<div.*> opened behind the popup.*guests="\.cdk-overlay-container"/);
    assert.deepEqual(others, []);
  }

  it('with no guests, one warning names the selector for a calendar that is dead', async () => {
    await user.open('#home', 'No guests');
    await user.click(popup, 'Calendar');
    await seesOneWarning();
  });

  it(`with no guests, a select ${hasInlineSelect ? 'works' : 'gets that warning'}`, async () => {
    await user.open('#home', 'No guests');
    await user.clickOn('mat-select');
    if (!hasInlineSelect) return seesOneWarning();
    await user.clickOn('mat-option[value=p]');
    await user.seesText('mat-select', 'Pear');
  });
}

if (chosenApps().some(({ name }) => name === 'angular')) {
  for (const stack of [stacks.oldest, stacks.newest]) {
    const title = `Angular Material ${versionOf('@angular/material', stack)}`;
    const build = () => bundleApp(`material-${stack.name}.mjs`, stack);
    describeApp(title, { build }, (user) => material(user, { hasInlineSelect: stack === stacks.newest }));
  }
}
