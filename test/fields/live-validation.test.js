import { expect } from '@open-wc/testing';
import { confirmAsync, formAsync, PopupValidationError, promptAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { expectFocus, nextFrame, shown, takeWarnings, until } from '../support/page.js';
import { alerts, buttonNamed, clickButton, inPopup } from '../support/presets.js';

const field = (name) => inPopup(`[name=${name}]`);
const errorAt = (name) => field(name).closest('.popup-field').querySelector('[role=alert]').textContent;
const isOffered = () => buttonNamed('OK').getAttribute('aria-disabled') !== 'true';

describe('PopupValidationError', () => {
  it('shows each message at its field, focuses the first, and clears each when its field changes', async () => {
    const refusals = [{ email: ['Already taken.', 'Too long.'], user: '<b>No</b>', plan: 'Sold out', name: null }];
    const action = async () => {
      if (refusals.length > 0) throw new PopupValidationError(refusals.pop());
    };
    const answer = formAsync('Join', { name: {}, user: {}, email: {} }, { action });
    await shown();
    await type('Ann');
    await clickButton('OK');
    await until(() => alerts().length > 0);
    expect(['name', 'user', 'email'].map(errorAt)).to.eql(['', '<b>No</b>', 'Already taken. Too long.']);
    expect([alerts().at(-1), field('user').getAttribute('aria-invalid')]).to.eql(['Sold out', 'true']);
    expectFocus(field('user'));

    await type('ann');
    expect(['user', 'email'].map(errorAt)).to.eql(['', 'Already taken. Too long.']);
    await press('Enter');
    expect(await answer).to.eql({ name: 'Ann', user: 'ann', email: '' });
  });

  const others = {
    'a confirmation': [(action) => confirmAsync('Sure?', { action }), { email: 'Taken' }, 'Taken'],
    'a prompt, whose field is named value': [(action) => promptAsync('Name', { action }), { value: 'Taken' }, 'Taken'],
    'a form, given only a message': [(action) => formAsync('Join', { toString: {} }, { action }), 'Taken', 'Taken'],
    'a form, given no message': [(action) => formAsync('Join', { name: {} }, { action }), {}, 'Check this value.'],
  };
  for (const [where, [ask, errors, expected]] of Object.entries(others)) {
    it(`is not lost in ${where}`, async () => {
      ask(() => Promise.reject(new PopupValidationError(errors)));
      await clickButton('OK');
      await until(() => alerts().length > 0);
      expect(alerts()).to.eql([expected]);
    });
  }
});

describe("validateOn: 'input'", () => {
  it('ignores a stale verdict, and requireValid follows the latest', async () => {
    const checks = new Map();
    const validate = (name) => new Promise((resolve) => checks.set(name, resolve));
    const answer = promptAsync('User', { validate, validateOn: 'input', requireValid: true, required: true });
    await shown();
    await type('a');
    await until(() => checks.has('a'));
    await type('n');
    await until(() => checks.has('an'));
    expect([checks.has(''), isOffered()]).to.eql([false, false]);

    checks.get('an')('Taken');
    await until(() => alerts().length > 0);
    checks.get('a')(true);
    await nextFrame();
    expect([alerts(), isOffered()]).to.eql([['Taken'], false]);

    await type('n');
    await until(() => checks.has('ann'));
    checks.get('ann')(true);
    await until(isOffered);
    expect(alerts()).to.eql([]);
    checks.clear();
    await press('Enter');
    checks.get('ann')(true);
    expect(await answer).to.equal('ann');
  });

  it('checks a field again when one that it reads changes, and leaves focus where it is', async () => {
    const again = { validate: (text, { password }) => text === password || 'Differs' };
    formAsync('Password', { password: {}, again }, { validateOn: 'input' });
    await shown();
    await click(field('again'));
    await type('x');
    await click(field('password'));
    await until(() => errorAt('again') === 'Differs');
    expectFocus(field('password'));
    await type('x');
    await until(() => errorAt('again') === '');
  });

  it('holds requireValid back for a wrong initial value, without showing an error', async () => {
    let checks = 0;
    const user = { initial: 'root', validateOn: 'input', validate: () => ++checks && 'Taken' };
    const other = { validate: () => expect.fail('This field is only checked at confirmation.') };
    formAsync('Join', { user, other }, { requireValid: true });
    await until(() => checks > 0);
    await nextFrame();
    expect([alerts(), isOffered()]).to.eql([[], false]);
  });

  it('warns about another value', async () => {
    promptAsync('User', { validateOn: 'blur' });
    await shown();
    expect(takeWarnings())
      .to.have.length(1)
      .and.satisfy(([text]) => text.includes('validateOn cannot be "blur"'));
  });
});
