import { expect } from '@open-wc/testing';
import { compile } from 'tailwindcss';
import {
  askAsync,
  chooseAsync,
  confirmAsync,
  formAsync,
  menuAsync,
  setPopupDefaults,
  toastAsync,
  dismissToasts,
} from '../../src/index.js';
import { click, mouseMove } from '../support/input.js';
import * as page from '../support/page.js';
import { buttonNamed, inPopup } from '../support/presets.js';

const read = async (path) => (await fetch(`/node_modules/${path}`)).text();
const properties = `color background-color background-image border-top-width border-top-color border-radius box-shadow
  font-family font-size font-weight line-height padding margin min-width min-height height opacity`.split(/\s+/);

function lookOf(element) {
  const style = getComputedStyle(element);
  return Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)]));
}

const bootstrap = {
  button: 'btn',
  affirmative: 'btn-primary',
  negative: 'btn-secondary',
  destructive: 'btn-danger',
  input: 'form-control',
  select: 'form-select',
  label: 'form-label',
  checkbox: 'form-check-input',
  radio: 'form-check-input',
  choice: 'btn btn-outline-secondary',
};
const tailwind = {
  button: 'rounded-md px-3 py-2 text-sm font-semibold',
  affirmative: 'bg-indigo-600 text-white',
  negative: 'bg-white text-gray-900 shadow-sm',
  destructive: 'bg-red-600 text-white',
  input: 'rounded-md border border-gray-300 px-3 py-1 text-gray-900',
  label: 'text-sm font-medium text-gray-700',
  checkbox: 'size-6 rounded border appearance-none',
  radio: 'size-5 rounded-full border appearance-none',
  choice: 'rounded-lg border px-4 py-3',
};
const frameworks = [
  ['Bootstrap', bootstrap, () => read('bootstrap/dist/css/bootstrap.css')],
  [
    'Tailwind',
    tailwind,
    async () =>
      (await compile(await read('tailwindcss/index.css'))).build(Object.values(tailwind).join(' ').split(' ')),
  ],
];

describe('classes', () => {
  beforeEach(() => mouseMove(page.backdropPoint));

  for (const [name, classes, loadStyles] of frameworks) {
    it(`give a ${name} page its own buttons and fields`, async () => {
      page.addStyle(`${await loadStyles()} * { transition: none !important }
        :root { --popup-color: var(--bs-body-color) }`);
      page.afterTest(setPopupDefaults({ classes }));
      const own = page.mount(`<div style="display: grid; justify-items: start">
        <button id="ok" class="${classes.button} ${classes.affirmative}">OK</button>
        <button id="cancel" class="${classes.button} ${classes.negative}">Cancel</button>
        <button id="danger" class="${classes.button} ${classes.destructive}">Delete</button>
        <label id="label" class="${classes.label}">Name</label>
        <input id="input" class="${classes.input}" />
        <select id="select" class="${classes.select ?? classes.input}"><option>S</option></select>
      </div>`);
      expect(lookOf(own.ok)['background-color']).not.to.equal(lookOf(own.danger)['background-color']);
      const expectSame = (ours, theirs) => {
        ours.blur();
        expect(lookOf(ours), theirs.id).to.eql(lookOf(theirs));
      };

      formAsync('You', { name: { label: 'Name' }, size: { type: 'select', choices: ['S'] } });
      await page.shown();
      expectSame(buttonNamed('OK'), own.ok);
      expectSame(buttonNamed('Cancel'), own.cancel);
      for (const tag of ['label', 'input', 'select']) expectSame(inPopup(tag), own[tag]);
      await page.closeAll();
      askAsync('Delete?', [{ label: 'Delete', value: 1, destructive: true }, 'Keep']);
      await page.shown();
      expectSame(buttonNamed('Delete'), own.danger);
    });

    it(`give a ${name} page its own checkboxes, radio buttons and choices`, async () => {
      page.addStyle(`${await loadStyles()} * { transition: none !important }
        :root { --popup-color: var(--bs-body-color) } input { color: black !important; line-height: 1 !important }`);
      page.afterTest(setPopupDefaults({ classes }));
      const own = page.mount(`<div style="display: grid; justify-items: start">
        <input id="checkbox" type="checkbox" class="${classes.checkbox}" />
        <input id="radio" type="radio" class="${classes.radio}" />
        <button id="choice" class="${classes.choice}">Fig</button>
      </div>`);
      const fields = { name: {}, agree: { type: 'checkbox' }, size: { type: 'radio', choices: ['S'] } };
      formAsync('You', { ...fields, extras: { type: 'select', multiple: true, choices: ['Ice'] } });
      await page.shown();
      const inputs = [...page.current().querySelectorAll('[type=checkbox],[type=radio]')];
      const sizeAndColours = (element) => ({ ...lookOf(element), 'min-width': '', 'min-height': '' });
      expect(inputs.map(sizeAndColours)).to.eql([own.checkbox, own.radio, own.checkbox].map(sizeAndColours));
      await page.closeAll();

      const answer = chooseAsync('Fruit', ['Pear', 'Fig']);
      await page.shown();
      const { padding, 'border-radius': radius, 'background-color': background } = lookOf(own.choice);
      expect(lookOf(buttonNamed('Fig'))).to.include({
        padding,
        'border-radius': radius,
        'background-color': background,
      });
      await click(buttonNamed('Fig'));
      expect(await answer).to.equal('Fig');
    });
  }

  it("of the call win over the defaults', role by role, and other roles keep our look", async () => {
    page.afterTest(setPopupDefaults({ classes: { affirmative: 'yes', title: 'heading' } }));
    confirmAsync('Sure?', { title: 'Hi', classes: { affirmative: 'go' } });
    await page.shown();
    expect([buttonNamed('OK').className, buttonNamed('Cancel').className]).to.eql(['go', 'popup-button']);
    expect([...inPopup('h2').classList])
      .to.include('heading')
      .and.not.include('popup-title');
  });

  it('get a warning for an unknown role, and for what is no string', async () => {
    confirmAsync('Sure?', { classes: { confirmButton: 'btn', title: ['a'] } });
    await page.shown();
    expect(page.takeWarnings().join()).to.include('confirmButton').and.include('classes.title cannot be');
  });
});

describe('the style sheets that stay in the page', () => {
  it("match none of the page's own elements, whatever their classes", async () => {
    chooseAsync('Fruit', ['Fig'], { search: true });
    await page.shown();
    await page.closeAll();
    toastAsync('Saved');
    await page.until(() => document.querySelector('.popup-toast'));
    dismissToasts();

    const sheets = document.adoptedStyleSheets.map(({ cssRules }) =>
      [...cssRules].map(({ cssText }) => cssText).join(''),
    );
    // The classes of menus begin with `popup-menu`, which is specific enough.
    const names = new Set(sheets.join('').match(/(?<=\.)popup-(?!menu|toasts)[a-z-]+/g));
    expect([...names]).to.include.members(['popup-content', 'popup-input', 'popup-toast', 'popup-spinner']);
    const { plain, named } = page.mount(`<div class="${[...names].join(' ')}"><button id="named">A</button></div>
      <div><button id="plain">A</button></div>`);
    named.className = [...names].join(' ');
    expect([lookOf(named), lookOf(named.parentNode)]).to.eql([lookOf(plain), lookOf(plain.parentNode)]);
  });
});

describe('cssLayer', () => {
  /** The corner radius of a button, a menu item and a toast, to each of which a Tailwind utility gives 36 px. */
  async function findRadii() {
    const radiusOf = (element) => {
      element.classList.add('rounded-[36px]');
      return getComputedStyle(element).borderTopLeftRadius;
    };
    confirmAsync('Sure?');
    await page.shown();
    const background = lookOf(buttonNamed('OK'))['background-color'];
    const radii = [radiusOf(buttonNamed('OK'))];
    await page.closeAll();
    menuAsync(['Rename']);
    toastAsync('Saved');
    for (const selector of ['.popup-menu-item', '.popup-toast']) {
      await page.until(() => document.querySelector(selector));
      radii.push(radiusOf(document.querySelector(selector)));
    }
    dismissToasts();
    await page.closeAll();
    await page.until(() => !document.querySelector('.popup-toast-stack'));
    return { background, utilityWins: radii.map((radius) => radius === '36px') };
  }

  it("lets Tailwind's utilities win, while our look still wins over its reset", async () => {
    await mouseMove(page.backdropPoint);
    page.addStyle((await compile(await read('tailwindcss/index.css'))).build(['rounded-[36px]']));
    page.addStyle('* { transition: none !important }');
    const background = 'rgb(74, 85, 216)';
    expect(await findRadii()).to.eql({ background, utilityWins: [false, false, false] });
    page.afterTest(setPopupDefaults({ cssLayer: 'components' }));
    expect(await findRadii()).to.eql({ background, utilityWins: [true, true, true] });
  });

  it('takes only the name of a layer', () => {
    for (const cssLayer of ['app.popups', ' components ', 'éléments', '']) setPopupDefaults({ cssLayer })();
    expect(page.takeWarnings()).to.eql([]);
    const wrong = [
      'a{} body{display:none} @layer b',
      'base, components',
      '@layer components',
      '1st',
      '.a',
      'unset',
      true,
    ];
    for (const cssLayer of wrong) setPopupDefaults({ cssLayer })();
    expect(page.takeWarnings().filter((text) => text.includes('cssLayer cannot be'))).to.have.length(wrong.length);
  });
});

describe('a declared button', () => {
  beforeEach(() => mouseMove(page.backdropPoint));

  for (const [className, destructive] of [
    ['popup-affirmative', false],
    ['popup-destructive', true],
  ]) {
    it(`with ${className} looks as the ready-made one does`, async () => {
      confirmAsync('Sure?', { destructive });
      await page.shown();
      const readyMade = lookOf(buttonNamed('OK'));
      await page.closeAll();
      const { popup } = await page.openPopup(`Sure? <button slot="footer" class="${className}">OK</button>`);
      expect(lookOf(popup.querySelector('button'))).to.eql(readyMade);
    });
  }

  it('gets the look when it comes late, deep in a shadow root, and leaves no sheet behind', async () => {
    const root = page.mount('').root.attachShadow({ mode: 'open' });
    root.innerHTML = '<app-popup><div>Sure?</div></app-popup>';
    await page.open(root.firstChild);
    root.querySelector('div').innerHTML = '<button class="popup-affirmative">OK</button>';
    await page.until(() => lookOf(root.querySelector('button'))['background-color'] === 'rgb(74, 85, 216)');
    await page.closeAll();
    await page.until(() => root.adoptedStyleSheets.length === 0);
  });
});
