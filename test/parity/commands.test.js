import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { appPopup, bareDialog, declare, onBoth, open } from './kinds.js';

/** A popup takes commands in every engine, and a dialog only in those that have them. */
const withCommands = { needs: 'commandForElement' in HTMLButtonElement.prototype };
const button = (command, attributes = '') =>
  `<button id="go" commandfor="box" command="${command}" ${attributes}><b>Go</b></button>`;

function recordCommands({ box }) {
  const log = [];
  box.addEventListener('command', (event) => log.push(`${event.command} from ${event.source.id}`));
  return log;
}

describe('commands', () => {
  const test = (title, steps) => onBoth(title, steps, withCommands);

  for (const command of ['show-modal', 'SHOW-Modal']) {
    test(`${command} shows it, after one command event`, async (kind) => {
      const scene = declare(kind, 'Words', button(command));
      const log = recordCommands(scene);
      await click(scene.go);
      expect([await scene.isOpen(), log.join().toLowerCase()]).to.eql([true, 'show-modal from go']);
    });
  }

  test('show-modal works by key', async (kind) => {
    const scene = declare(kind, 'Words', button('show-modal'));
    scene.go.focus();
    await press('Enter');
    expect(await scene.isOpen()).to.equal(true);
  });

  const idle = {
    'a disabled button': button('show-modal', 'disabled'),
    'a button in a disabled fieldset': `<fieldset disabled>${button('show-modal')}</fieldset>`,
    'an element that is no button': '<span id="go" commandfor="box" command="show-modal">Go</span>',
    'an unknown command': button('reveal'),
    'close while it is closed': button('close'),
    'a submit button in a form': `<form onsubmit="return false">${button('show-modal', 'type="submit"')}</form>`,
    'a reset button in a form': `<form>${button('show-modal', 'type="reset"')}</form>`,
  };
  for (const [name, markup] of Object.entries(idle)) {
    test(`${name} does not show it`, async (kind) => {
      const scene = declare(kind, 'Words', markup);
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(false);
    });
  }

  test('a plain button in a form shows it, and submits nothing', async (kind) => {
    const scene = declare(kind, 'Words', `<form id="form">${button('show-modal', 'type="button"')}</form>`);
    scene.form.onsubmit = (event) => event.preventDefault() || expect.fail('The form was submitted');
    await click(scene.go);
    expect(await scene.isOpen()).to.equal(true);
  });

  for (const type of ['click', 'command']) {
    for (const command of ['show-modal', 'request-close', 'close']) {
      test(`a prevented ${type} event stops ${command}`, async (kind) => {
        const isShow = command === 'show-modal';
        const scene = isShow ? declare(kind, 'Words', button(command)) : await open(kind, button(command));
        (type === 'click' ? scene.root : scene.box).addEventListener(type, (event) => event.preventDefault());
        await click(scene.go);
        expect(await scene.isOpen()).to.equal(!isShow);
      });
    }
  }

  for (const command of ['request-close', 'close']) {
    test(`${command} answers with the button's value, after one command event`, async (kind) => {
      const scene = await open(kind, button(command, 'value="yes"'));
      const log = recordCommands(scene);
      await click(scene.go);
      expect([await scene.result, log]).to.eql(['yes', [`${command} from go`]]);
    });

    test(`${command} ${command === 'close' ? 'cannot' : 'can'} be vetoed`, async (kind) => {
      const scene = await open(kind, button(command));
      scene.veto();
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(command === 'request-close');
    });

    test(`${command} works from a button outside, clicked by a script`, async (kind) => {
      const scene = await open(kind, 'Words', button(command));
      scene.go.click();
      expect(await scene.isOpen()).to.equal(false);
    });
  }

  describe('differ by choice:', () => {
    test('a button with no type in a form gives its command only to a popup', async (kind) => {
      const scene = declare(kind, 'Words', `<form>${button('show-modal')}</form>`);
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(kind === appPopup);
    });

    test('aria-disabled stops a command only to a popup', async (kind) => {
      const scene = declare(kind, 'Words', button('show-modal', 'aria-disabled="true"'));
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(kind === bareDialog);
    });
  });

  // Only the browser gives these.
  if (withCommands.needs) {
    onBoth('commandForElement names it', async (kind) => {
      const scene = declare(kind, 'Words', '<button id="go" command="show-modal">Go</button>');
      scene.go.commandForElement = scene.box;
      await click(scene.go);
      expect(await scene.isOpen()).to.equal(true);
    });

    onBoth('a custom command is an event and no more', async (kind) => {
      const scene = await open(kind, button('--spin'));
      const log = recordCommands(scene);
      await click(scene.go);
      expect([await scene.isOpen(), log]).to.eql([true, ['--spin from go']]);
    });
  }
});
