import { expect } from '@open-wc/testing';
import { closestPopup } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { mount, next, openPopup, shown } = page;

function inShadow(host, markup) {
  host.attachShadow({ mode: 'open' }).innerHTML = markup;
  return host.shadowRoot;
}

describe('controls with no script', () => {
  const pairs = {
    'data attributes': ['data-popup-show="popup"', 'data-popup-dismiss="yes"'],
    commands: ['commandfor="popup" command="--show"', 'commandfor="popup" command="--dismiss" value="yes"'],
  };
  for (const [name, [show, dismiss]] of Object.entries(pairs)) {
    const markup = `<button id="opener" ${show}><b>Open</b></button>
      <app-popup id="popup"><button id="yes" ${dismiss}><b>Yes</b></button></app-popup>`;

    for (const place of ['the page', 'a shadow root', 'a form']) {
      it(`${name} open and answer in ${place}`, async () => {
        const { root } = mount({ 'the page': markup, 'a form': `<form>${markup}</form>` }[place] ?? '');
        const scope = place === 'a shadow root' ? inShadow(root, markup) : root;
        root.addEventListener('submit', (event) => event.preventDefault() || expect.fail('The form was submitted'));
        root.addEventListener('click', (event) => event.stopPropagation());
        await click(scope.querySelector('#opener'));
        const dismissed = next(scope.querySelector('#popup'), 'dismissed');
        await click(scope.querySelector('#yes'));
        expect((await dismissed).detail.result).to.equal('yes');
      });
    }
  }

  it('answer undefined when the value is empty', async () => {
    const { ok, answer } = await openPopup('<button id="ok" data-popup-dismiss>OK</button>');
    await click(ok);
    expect(await answer).to.include({ result: undefined, reason: 'dismiss' });
  });

  it('do nothing when disabled, or when the click is prevented', async () => {
    const { popup, off, held } = await openPopup(
      '<a id="off" aria-disabled="true" data-popup-dismiss>Off</a><button id="held" data-popup-dismiss>Held</button>',
    );
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(held);
    await click(off);
    expect(popup.state).to.equal('open');
  });

  it('do not reopen a popup that is declared inside its opener', async () => {
    const { card, popup, ok } = mount(
      '<p id="card" data-popup-show="popup">Open<app-popup id="popup"><button id="ok" data-popup-dismiss>OK</button></app-popup></p>',
    );
    await click(card);
    await click(ok);
    expect(popup.open).to.equal(false);
  });

  it('answer only the nearest popup', async () => {
    const { popup, inner, ok } = await openPopup(
      '<app-popup id="inner"><button id="ok" data-popup-dismiss>OK</button></app-popup>',
    );
    await page.open(inner);
    await click(ok);
    expect([inner.open, popup.state]).to.eql([false, 'open']);
  });

  it('show a template, from a link that is not followed', async () => {
    const { link } = mount(
      '<a id="link" href="#far" data-popup-show="#note">Note</a><template id="note">Noted</template>',
    );
    await click(link);
    expect([(await shown()).textContent, location.hash]).to.eql(['Noted', '']);
  });

  it('report an id that names nothing', async () => {
    await click(mount('<button id="opener" data-popup-show="typo">Open</button>').opener);
    expect(page.takeErrors().map(String).join()).to.match(/^PopupError: .*"typo"/);
  });
});

describe('a dialog form', () => {
  async function submit(fields, button = '<button id="go">Go</button>') {
    const { go, answer } = await openPopup(`<form method="DIALOG">${fields}${button}</form>`);
    await click(go);
    return (await answer).result;
  }

  it('answers with its fields once it is valid', async () => {
    const { popup, answer } = await openPopup(
      '<form method="dialog"><input name="who" required><button>Go</button></form>',
    );
    await press('Enter');
    expect(popup.state).to.equal('open');
    await type('Ada');
    await press('Enter');
    expect((await answer).result).to.eql({ who: 'Ada' });
  });

  it('gives arrays for repeated names, however many are ticked, and a value for radio buttons', async () => {
    const result = await submit(`<input name="a" value="1"><input name="a" value="2">
      <input type="checkbox" name="b" value="1" checked><input type="checkbox" name="b" value="2">
      <input type="radio" name="c" value="1"><input type="radio" name="c" value="2" checked>
      <select name="d" multiple><option selected>1<option>2</select>`);
    expect(result).to.eql({ a: ['1', '2'], b: ['1'], c: '2', d: ['1'] });
  });

  it("answers with the submitter's value when it has no named field", async () => {
    expect(await submit('<input>', '<button id="go" name="choice" value="keep">Keep</button>')).to.equal('keep');
  });

  it('counts a named submitter among the fields', async () => {
    const result = await submit('<input name="a" value="1">', '<button id="go" name="act" value="save">Go</button>');
    expect(result).to.eql({ a: '1', act: 'save' });
  });

  it('treats __proto__, elements and method as just fields', async () => {
    const names = ['__proto__', 'elements', 'method'];
    const result = await submit(names.map((name) => `<input name="${name}" value="x">`).join(''));
    expect([Object.keys(result), Object.getPrototypeOf(result)]).to.eql([names, Object.prototype]);
  });

  it('answers from inside a shadow root, and by formmethod', async () => {
    const { holder, answer } = await openPopup('<div id="holder"></div>');
    const root = inShadow(holder, '<form><input name="a" value="1"><button formmethod="dialog">Go</button></form>');
    await page.nextFrame();
    await click(root.querySelector('button'));
    expect((await answer).result).to.eql({ a: '1' });
    expect(closestPopup(root.querySelector('button'))?.id).to.equal('popup');
  });

  it('does not answer when a handler prevents it', async () => {
    const { popup, go, root } = await openPopup('<form method="dialog"><button id="go">Go</button></form>');
    root.addEventListener('submit', (event) => event.preventDefault());
    await click(go);
    expect(popup.state).to.equal('open');
  });
});
