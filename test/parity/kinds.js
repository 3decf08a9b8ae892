/** A bare `<dialog>` and an `<app-popup>` behind one interface, so that the browser says what is right. */
import * as page from '../support/page.js';

export const bareDialog = {
  name: 'dialog',
  show: (box) => box.showModal(),
  close: (box) => box.close(),
  vetoEvent: 'cancel',
  endEvent: 'close',
  resultOf: (event) => event.target.returnValue || undefined,
};

export const appPopup = {
  name: 'app-popup',
  show: (box) => page.open(box).then(page.shown),
  close: (box) => box.removeAttribute('open'),
  vetoEvent: 'dismissing',
  endEvent: 'dismissed',
  resultOf: (event) => event.detail.result,
};

/** Mounts a closed `box` of this kind, after a button `opener`. Gives the elements by id, and what a test asks. */
export function declare(kind, content, around = '') {
  const elements = page.mount(
    `<button id="opener">Open</button>${around}<${kind.name} id="box">${content}</${kind.name}>`,
  );
  const { box, opener, root } = elements;
  page.afterTest(() => [...root.querySelectorAll('dialog')].forEach((dialog) => dialog.close()));
  const onOwn = (type, listener) => box.addEventListener(type, (event) => event.target === box && listener(event));
  const vetoes = [];
  return {
    ...elements,
    result: new Promise((resolve) => onOwn(kind.endEvent, (event) => resolve(kind.resultOf(event)))),
    vetoes,
    veto: () =>
      onOwn(kind.vetoEvent, (event) => {
        vetoes.push(event);
        event.preventDefault();
      }),
    async show(from = opener) {
      from.focus();
      await kind.show(box);
    },
    /** After a frame, since WebKit acts on a close request a task late. */
    async isOpen() {
      await page.nextFrame();
      return box.open;
    },
  };
}

export async function open(kind, content, around) {
  const scene = declare(kind, content, around);
  await scene.show();
  return scene;
}

/** Runs a test on each kind. Where the engine lacks what a bare dialog `needs` for it, on the popup alone. */
export function onBoth(title, test, { needs = true } = {}) {
  page.itIf(needs, 'the engine lacks it', `dialog: ${title}`, () => test(bareDialog));
  it(`app-popup: ${title}`, () => test(appPopup));
}
