import { expect } from '@open-wc/testing';
import { click, engine, press, type } from '../support/input.js';
import { boxOf, expectFocus } from '../support/page.js';
import { appPopup, bareDialog, onBoth, open } from './kinds.js';

const go = '<button id="go" value="yes">Go</button>';
const form = (content = go, attributes = '') => `<form id="form" method="dialog" ${attributes}>${content}</form>`;
const image = (attributes) => `<input id="go" type="image" alt="Go" style="width:40px;height:30px" ${attributes}
  src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='40' height='30'/>">`;

describe('a dialog form', () => {
  const answers = {
    "a button's value": [form(), 'yes'],
    "a submit input's value": [form('<input id="go" type="submit" value="yes">'), 'yes'],
    'nothing for a button with no value': [form('<button id="go">Go</button>'), undefined],
    'the pressed button of several': [form(`<button value="no">No</button>${go}`), 'yes'],
    'though invalid, with novalidate': [form(`<input required>${go}`, 'novalidate'), 'yes'],
    'though invalid, with formnovalidate': [
      form('<input required><button id="go" value="yes" formnovalidate>Go</button>'),
      'yes',
    ],
    'by formmethod': ['<form><button id="go" value="yes" formmethod="DIALOG">Go</button></form>', 'yes'],
    'by a button outside it, with form=': [`${form('')}<button id="go" form="form" value="yes">Go</button>`, 'yes'],
  };
  for (const [name, [content, result]] of Object.entries(answers)) {
    onBoth(`answers ${name}`, async (kind) => {
      const scene = await open(kind, content);
      await click(scene.go);
      expect([await scene.isOpen(), await scene.result]).to.eql([false, result]);
    });
  }

  const others = {
    'a disabled button': '<button id="go" disabled>Go</button>',
    'a plain button': '<button id="go" type="button">Go</button>',
    'a reset button': '<button id="go" type="reset">Go</button>',
  };
  for (const [name, button] of Object.entries(others)) {
    onBoth(`stays for ${name}`, async (kind) => {
      const scene = await open(kind, form(button));
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(true);
    });
  }

  onBoth('stays while invalid, and Enter then answers with the first button', async (kind) => {
    const scene = await open(kind, form(`<input id="field" required>${go}<button value="no">No</button>`));
    await click(scene.go);
    expect(await scene.isOpen()).to.equal(true);
    expectFocus(scene.field);
    await type('a');
    await press('Enter');
    expect(await scene.result).to.equal('yes');
  });

  for (const attributes of ['', 'name="spot"']) {
    onBoth(`answers where <input type="image" ${attributes}> was clicked`, async (kind) => {
      const scene = await open(kind, form(image(attributes)));
      const { left, top } = boxOf(scene.go);
      await click({ x: left + 10, y: top + 20 });
      const [x, y] = (await scene.result).split(',').map(Number);
      expect(Math.hypot(x - 10, y - 20)).to.be.below(2);
    });
  }

  for (const method of ['get', '']) {
    onBoth(`is sent as any form by formmethod="${method}"`, async (kind) => {
      const button = `<button id="go" formmethod="${method}" formaction="about:blank" formtarget="sink">Go</button>`;
      const scene = await open(kind, form(button), '<iframe name="sink"></iframe>');
      let sent = 0;
      scene.form.addEventListener('formdata', () => sent++);
      await click(scene.go);
      expect([await scene.isOpen(), sent]).to.eql([true, 1]);
    });
  }

  const calls = {
    'requestSubmit()': [({ form }) => form.requestSubmit(), undefined, 1],
    'requestSubmit(button)': [({ form, go }) => form.requestSubmit(go), 'yes', 1],
    'button.click()': [({ go }) => go.click(), 'yes', 1],
    'submit()': [({ form }) => form.submit(), undefined, 0],
  };
  for (const [name, [call, result, events]] of Object.entries(calls)) {
    onBoth(`closes within ${name}`, async (kind) => {
      const scene = await open(kind, form());
      let heard = 0;
      scene.root.addEventListener('submit', () => heard++);
      call(scene);
      expect([scene.box.open, heard]).to.eql([false, events]);
      expect(await scene.result).to.equal(result);
    });
  }

  onBoth('closes by submit() in a change handler, though invalid', async (kind) => {
    const scene = await open(kind, form('<input required><input id="tick" type="checkbox" onchange="form.submit()">'));
    await click(scene.tick);
    expect(await scene.isOpen()).to.equal(false);
  });

  onBoth('closes by submit() when it was added after the opening', async (kind) => {
    const scene = await open(kind, '<button>OK</button><div id="holder"></div>');
    scene.holder.innerHTML = form();
    await scene.isOpen();
    scene.holder.firstChild.submit();
    expect(await scene.isOpen()).to.equal(false);
  });

  onBoth('differs by choice: a scripted submit event answers a popup, and a dialog only in Firefox', async (kind) => {
    const scene = await open(kind, form());
    scene.form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
    expect(await scene.isOpen()).to.equal(kind === bareDialog && engine !== 'firefox');
  });

  for (const [method, isOpen] of [
    ['preventDefault', true],
    ['stopPropagation', false],
    ['stopImmediatePropagation', false],
  ]) {
    for (const capture of [false, true]) {
      onBoth(`${isOpen ? 'stays' : 'closes'} after ${method}() ${capture ? 'while capturing' : ''}`, async (kind) => {
        const scene = await open(kind, form());
        scene.root.addEventListener('submit', (event) => event[method](), { capture });
        await click(scene.go);
        expect(await scene.isOpen()).to.equal(isOpen);
      });
    }
  }

  onBoth('takes the value that a submit handler gives the button', async (kind) => {
    const scene = await open(kind, form());
    scene.form.onsubmit = () => void (scene.go.value = 'late');
    await click(scene.go);
    expect(await scene.result).to.equal('late');
  });

  onBoth('differs by choice: only a popup answers when a submit handler removes the form', async (kind) => {
    const scene = await open(kind, `Words${form()}`);
    scene.form.onsubmit = () => scene.form.remove();
    await click(scene.go);
    expect(await scene.isOpen()).to.equal(kind === bareDialog);
  });

  onBoth('closes only a dialog of its own around it', async (kind) => {
    const scene = await open(kind, `Words<dialog id="inner">${form()}</dialog>`);
    scene.inner.showModal();
    await click(scene.go);
    expect([await scene.isOpen(), scene.inner.open]).to.eql([true, false]);
  });

  for (const name of ['children', 'submit', 'elements', 'getAttribute', 'parentNode', 'addEventListener']) {
    onBoth(`closes with a field named ${name}`, async (kind) => {
      const scene = await open(kind, form(`<input name="${name}" value="2">${go}`));
      await click(scene.go);
      expect(await scene.result).to.eql(kind === bareDialog ? 'yes' : { [name]: '2' });
    });
  }

  onBoth("answers from inside the page's form", async (kind) => {
    const scene = await open(kind, form(), '<form id="outer"></form>');
    kind.close(scene.box);
    await scene.isOpen();
    scene.outer.append(scene.box);
    await scene.show();
    let heard = 0;
    scene.outer.addEventListener('submit', () => heard++);
    await click(scene.go);
    expect(await scene.isOpen()).to.equal(false);
    // Engines differ on whether it hears a bare dialog's.
    if (kind === appPopup) expect(heard).to.equal(0);
  });

  it('asks a guard once when it is slotted through a component', async () => {
    const scene = await open(appPopup, `<div id="holder">${form()}</div>`);
    scene.holder.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
    scene.veto();
    await click(scene.go);
    expect([await scene.isOpen(), scene.vetoes.length]).to.eql([true, 1]);
  });

  describe('differs by choice:', () => {
    it('it answers with its named fields, those of a formdata listener too', async () => {
      for (const kind of [bareDialog, appPopup]) {
        const scene = await open(kind, form());
        scene.form.addEventListener('formdata', ({ formData }) => formData.append('city', 'Oslo'));
        await click(scene.go);
        expect(await scene.result).to.eql(kind === bareDialog ? 'yes' : { city: 'Oslo' });
      }
    });

    it('its answer can be vetoed', async () => {
      for (const kind of [bareDialog, appPopup]) {
        const scene = await open(kind, form());
        scene.veto();
        await click(scene.go);
        expect(await scene.isOpen()).to.equal(kind === appPopup);
      }
    });
  });
});
