import { expect } from '@open-wc/testing';
import * as popups from '../../src/index.js';
import { codeBlocks } from '../package/support/code-blocks.js';
import { deferred } from '../support/deferred.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { loadScript } from './load-script.js';

const read = async (path) => (await fetch(path)).text();
const guide = await read('/docs/from-sweetalert2.md');
const partOfGuide = (from, to) => guide.slice(guide.indexOf(`\n## ${from}`), to && guide.indexOf(`\n## ${to}`));
await loadScript('sweetalert2/dist/sweetalert2.all.js');
const Swal = window.Swal.mixin({ animation: false });

const theirs = { name: 'SweetAlert2', language: 'js', popup: () => document.querySelector('.swal2-popup') };
const ours = { name: 'ours', language: 'ts', popup: () => page.current() ?? document.querySelector('.popup-toast') };

/** What a user does and sees, in either library. */
function userOf({ popup }) {
  const find = (selector, text) =>
    [...popup().querySelectorAll(selector)].find((node) => page.isSeen(node) && node.textContent.trim() === text);
  const sees = (text) => page.until(() => popup()?.innerText.includes(text));
  return {
    sees,
    button: (label) => find('button', label),
    clicks: (label) => click(find('button', label)),
    goesTo: (selector) => [...popup().querySelectorAll(selector)].find(page.isSeen).focus(),
    /** SweetAlert2 focuses a field in a later task than it shows it. */
    isIn: (selector) => page.until(() => popup()?.contains(page.focused()) && page.focused().matches(selector)),
    isRefused: () =>
      page.until(() =>
        [...popup().querySelectorAll('[role=alert],.swal2-validation-message')].some(
          (node) => page.isSeen(node) && node.textContent,
        ),
      ),
  };
}

/** Runs an example as a module would, and gives what it logged. */
async function run(code, fetch) {
  const logged = [];
  const imported = /^import \{(.*)\} from 'awaitable-popup';$/m;
  const body = code.replace(imported, 'const {$1} = popups;');
  const AsyncFunction = run.constructor;
  const console = { log: (value) => logged.push(value) };
  await new AsyncFunction('Swal', 'popups', 'console', 'fetch', body)(Swal, popups, console, fetch);
  return logged;
}

/** A server with one album, whose report takes until `finishReport`. */
function albumServer() {
  const report = deferred();
  return {
    finishReport: () => report.resolve(new Response('Sales are up')),
    fetch: async (url, { body } = {}) =>
      url === '/report' ? report.promise : new Response('', { status: body === 'Rome' ? 409 : 201 }),
  };
}

async function typeAndEnter(text) {
  await type(text);
  await press('Enter');
}

/** Under each heading of the guide: what the user does, and what both examples must then log. */
const uses = {
  'A notice': {
    read: [
      async (user) => {
        for (const text of ['Saved', 'Your album is online.', 'Only you can see it.']) await user.sees(text);
        await user.clicks('OK');
      },
      'read',
    ],
  },
  'A confirmation': {
    confirmed: [(user) => user.clicks('Delete'), true],
    'answered with Enter': [(user) => user.isIn('button').then(() => press('Enter')), false],
  },
  'Three buttons': {
    'answered with Enter': [(user) => user.isIn('button').then(() => press('Enter')), 'save'],
    denied: [(user) => user.clicks('Discard'), 'discard'],
    cancelled: [(user) => user.clicks('Cancel'), null],
    escaped: [(user) => user.isIn('button').then(() => press('Escape')), null],
  },
  'An email address': {
    'left empty at first': [
      async (user) => {
        await user.isIn('input');
        await press('Enter');
        await user.isRefused();
        await typeAndEnter('ada@example.com');
      },
      'ada@example.com',
    ],
  },
  'A select': {
    'left on its placeholder at first': [
      async (user) => {
        await user.isIn('select');
        const select = page.focused();
        expect([select.selectedOptions[0].text, select.querySelector('optgroup').label]).to.eql([
          'Choose a size',
          'Sheets',
        ]);
        await user.clicks('OK');
        await user.isRefused();
        await user.isIn('select');
        await type('L');
        await user.clicks('OK');
      },
      'letter',
    ],
  },
  'A slider': {
    'moved by a step': [
      async (user) => {
        user.goesTo('[type=range]');
        await press('ArrowRight');
        await user.clicks('OK');
      },
      85,
    ],
  },
  'A request that may fail': {
    'tried three times': [
      async (user) => {
        await user.isIn('input');
        await typeAndEnter(' Ro');
        await user.sees('Use three letters or more.');
        await typeAndEnter('me');
        await user.sees('That name is taken.');
        await user.isIn('input');
        await typeAndEnter('o ');
      },
      'Romeo',
    ],
  },
  'Several inputs': {
    'filled in': [
      async (user) => {
        await user.isIn('input');
        await type('ada');
        await press('Tab');
        await type('secret');
        await user.clicks('OK');
      },
      { user: 'ada', password: 'secret' },
    ],
  },
  'A loader': {
    'waited for': [(user, server) => user.sees('Fetching the report').then(server.finishReport), 'Sales are up'],
  },
  'Changing an open popup': {
    'once the network is back': [
      async (user) => {
        await user.sees('Connection lost.');
        dispatchEvent(new Event('online'));
        await user.sees('You are back online.');
        await user.clicks('Retry');
      },
      true,
    ],
  },
  'A toast': {
    'left to run out': [(user) => user.sees('Link copied'), true],
  },
  'Your own button classes': {
    confirmed: [
      async (user) => {
        page.afterTest(popups.resetPopups);
        expect(user.button('OK').matches('.btn.btn-primary')).to.equal(true);
        expect(user.button('Cancel').matches('.btn.btn-secondary')).to.equal(true);
        await user.clicks('OK');
      },
      true,
    ],
  },
};

/** Starts an example, and waits until it is on screen. */
async function start(library, code, fetch) {
  page.afterTest(() => {
    Swal.close();
    return page.until(() => !theirs.popup() && !document.querySelector('.popup-toast'));
  });
  const logged = run(code, fetch);
  await page.until(() => library.popup() && page.isSeen(page.panelOf(library.popup()) ?? library.popup()));
  return { logged };
}

describe('the guide from SweetAlert2', () => {
  const examples = partOfGuide('Before and after', 'Options').split('\n### ').slice(1);
  const headingOf = (example) => example.split('\n')[0];

  it('has no example that is not run', () => expect(examples.map(headingOf)).to.eql(Object.keys(uses)));

  for (const example of examples) {
    for (const [how, [act, expected]] of Object.entries(uses[headingOf(example)] ?? {})) {
      for (const library of [theirs, ours]) {
        it(`${headingOf(example)}, ${how}: ${library.name}`, async () => {
          const server = albumServer();
          const { logged } = await start(library, codeBlocks(example, library.language)[0], server.fetch);
          await act(userOf(library), server);
          expect(await logged).to.eql([expected]);
        });
      }
    }
  }

  const namesIn = (lists) => [...lists.matchAll(/^- (.*?): /gm)].flatMap(([, names]) => names.match(/(?<=`)\w+(?=`)/g));

  it('has a line for every option', async () => {
    // It has no list of its options to give, but will say whether a word is one.
    const words = new Set((await read('/node_modules/sweetalert2/dist/sweetalert2.js')).match(/\w+/g));
    const options = [...words].filter((word) => Swal.isValidParameter(word));
    expect(namesIn(partOfGuide('Options', 'Methods'))).to.have.members(options);
  });

  it('has a line for every method', () => {
    const members = Object.keys(window.Swal).filter((name) => !name.startsWith('_') && name !== 'default');
    expect(namesIn(partOfGuide('Methods', 'What differs'))).to.have.members(members);
  });
});

describe('what differs from SweetAlert2', () => {
  const refused = Symbol('refused');
  const size = { inputOptions: { 1: 'One' }, choices: [{ label: 'One', value: 1 }] };
  for (const [kind, { inputOptions, choices, placeholder, typed }, ...expected] of [
    ['email', {}, refused, ''],
    ['url', {}, refused, ''],
    ['email', { typed: 'ada@localhost' }, refused, 'ada@localhost'],
    ['url', { typed: 'ftp://example.com' }, refused, 'ftp://example.com'],
    ['select', { ...size, placeholder: 'Size' }, '', refused],
    ['select', size, '1', 1],
    ['radio', size, null, refused],
    ['number', {}, '', refused],
    ['number', { typed: '7' }, '7', 7],
    ['range', {}, '50', 50],
    ['checkbox', {}, 0, false],
    ['text', { typed: ' a ' }, 'a', ' a '],
  ]) {
    const given = (options) => JSON.stringify(options);
    const calls = [
      `(await Swal.fire(${given({ input: kind, inputOptions, inputPlaceholder: placeholder })})).value`,
      `await popups.promptAsync('Value?', ${given({ type: kind, choices, placeholder })})`,
    ];
    for (const [index, library] of [theirs, ours].entries()) {
      const outcome = expected[index];
      const verdict = outcome === refused ? 'is refused' : `gives ${given(outcome)}`;
      it(`${kind} with ${given(typed ?? placeholder ?? '')} ${verdict}: ${library.name}`, async () => {
        const user = userOf(library);
        const { logged } = await start(library, `console.log(${calls[index]})`);
        if (typed) await user.isIn('input').then(() => type(typed));
        await user.clicks('OK');
        if (outcome === refused) await user.isRefused();
        else expect(await logged).to.eql([outcome]);
      });
    }
  }
});
