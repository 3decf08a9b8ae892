import { expect } from '@open-wc/testing';
import { chooseAsync, PopupController } from '../../../src/index.js';
import { deferred } from '../../support/deferred.js';
import { click, press, type } from '../../support/input.js';
import { current, focused, nextFrame, shown, takeWarnings, until } from '../../support/page.js';
import { activeLabel, optionLabels, optionRows, pickerStatus, untilOptions } from '../../support/picker.js';
import { clickButton } from '../../support/presets.js';

/** Opens a picker whose search function the test answers by hand. `callFor` waits for the next call with a query. */
async function openSearch(options) {
  const calls = [];
  const search = (query, { signal }) => {
    calls.push({ query, signal, reply: deferred() });
    return calls.at(-1).reply.promise;
  };
  const answer = chooseAsync('City', search, options);
  await shown();
  let last;
  const callFor = async (query) => {
    await until(() => calls.at(-1) !== last && calls.at(-1).query === query);
    return (last = calls.at(-1));
  };
  const reply = async (query, choices) => {
    (await callFor(query)).reply.resolve(choices);
    await until(() => !current().querySelector('[aria-busy=true]'));
  };
  return { answer, calls, callFor, reply, search };
}

const person = (label, id) => ({ label, value: { id } });
const ticks = () => optionRows().map((row) => row.getAttribute('aria-selected') === 'true');

describe('a search function', () => {
  it("is called with '' at once, and then not before typing pauses", async () => {
    const { answer, calls, reply } = await openSearch();
    let callsInKey;
    current().addEventListener('input', () => (callsInKey ??= calls.length));
    await reply('', ['Rome']);
    await type('os ');
    await reply('os', ['Kristiania']);
    await press('Enter');
    expect([await answer, callsInKey]).to.eql(['Kristiania', 1]);
  });

  it('is aborted when the query changes or the popup ends, and its stale reply is ignored', async () => {
    const { callFor, reply } = await openSearch();
    const stale = await callFor('');
    await type('o');
    expect(stale.signal.aborted).to.equal(true);
    await reply('o', ['Oslo']);
    stale.reply.resolve(['Rome']);
    await nextFrame();
    expect(optionLabels()).to.eql(['Oslo']);
    await type('s');
    const last = await callFor('os');
    await press('Escape');
    await until(() => last.signal.aborted);
    last.reply.reject(last.signal.reason);
  });

  it('never lets Enter choose from the list of an older query', async () => {
    const { answer, reply } = await openSearch();
    await reply('', ['Rome', 'Paris']);
    for (const key of ['o', 'Enter', 'ArrowDown', 'Enter']) await press(key);
    await reply('o', ['Oslo']);
    await press('Enter');
    expect(await answer).to.equal('Oslo');
  });

  it('shows a failure in the list, keeps the query, and tries again on Enter or a click', async () => {
    const { answer, callFor, reply } = await openSearch();
    await type('o');
    (await callFor('o')).reply.reject(new Error('Offline'));
    await until(() => pickerStatus() === 'Offline');
    await press('Enter');
    (await callFor('o')).reply.reject();
    await until(() => pickerStatus() === 'The search failed.');
    await clickButton('Try again');
    await reply('o', ['Oslo']);
    expect(focused().value).to.equal('o');
    await press('Enter');
    expect(await answer).to.equal('Oslo');
  });

  it('may throw, reply at once, or reply with something that is no list', async () => {
    const replies = { '': ['Rome'], a: { items: [] } };
    chooseAsync('City', (query) => replies[query] ?? JSON.parse(query));
    await shown();
    await untilOptions('Rome');
    await type('a');
    await until(() => pickerStatus() === 'The search failed.');
    expect(takeWarnings().join()).to.match(/for "a".*"items".*Give an array/);
    await type('b');
    await until(() => pickerStatus().includes('JSON'));
  });

  it('runs again for an update, which keeps the active choice', async () => {
    const controller = new PopupController();
    const { reply, search } = await openSearch({ controller });
    await reply('', [person('Ann', 1), person('Bob', 2)]);
    await press('ArrowDown');
    controller.update({ choices: search });
    await reply('', [person('Al', 3), person('Ann', 1), person('Bob', 2)]);
    expect(activeLabel()).to.equal('Bob');
  });
});

describe('a search function with multiple', () => {
  it('keeps ticks through replies of new objects, and not on a namesake', async () => {
    const { answer, reply } = await openSearch({ multiple: true });
    await reply('', [person('Ann Lee', 1)]);
    for (const key of ['Enter', 'a']) await press(key);
    await reply('a', [person('Ann Lee', 2), person('Ann Lee', 1), person('Al', 3)]);
    expect(ticks()).to.eql([false, true, false]);
    await click(optionRows()[2]);
    await press('Backspace');
    await reply('', [person('Ann Lee', 2)]);
    expect([optionLabels(), ticks()]).to.eql([
      ['Ann Lee', 'Al', 'Ann Lee'],
      [true, true, false],
    ]);
    await clickButton('OK');
    expect(await answer).to.eql([{ id: 1 }, { id: 3 }]);
  });

  it('keeps initial values that no reply has offered, and ticks those that one does', async () => {
    const { answer, reply } = await openSearch({ multiple: true, initial: [{ id: 1 }, { id: 9 }] });
    await reply('', [person('Ann', 1)]);
    expect(ticks()).to.eql([true]);
    for (const key of ['Enter', 'Control+Enter']) await press(key);
    expect(await answer).to.eql([{ id: 9 }]);
  });
});
