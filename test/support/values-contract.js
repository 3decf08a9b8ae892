import { deferred } from './deferred.js';

const field = (options) => ['Who?', { a: options }];
const star = { label: 'A', value: 1, icon: 'star' };

/** Each is a kind of popup, its arguments, and the start of the one warning that it gets. */
const warned = [
  ['confirm', ['Sure?', { motion: 'spin' }], 'motion cannot be "spin"'],
  ['confirm', ['Sure?', { timeout: 'soon' }], 'timeout cannot be "soon"'],
  ['confirm', ['Sure?', { offset: 'far' }], 'offset cannot be "far"'],
  ['confirm', ['Sure?', { drawer: 'middle' }], 'drawer cannot be "middle"'],
  ['confirm', ['Sure?', { modeless: 'maybe' }], 'modeless cannot be "maybe"'],
  ['confirm', ['Sure?', { history: 'maybe' }], 'history cannot be "maybe"'],
  ['confirm', ['Sure?', { movable: 'maybe' }], 'movable cannot be "maybe"'],
  ['confirm', ['Sure?', { sheet: true, snapPoints: [0] }], 'snap-points cannot be [0]'],
  ['alert', ['Done', { classes: { button: ['btn'] } }], 'classes.button cannot be ["btn"]'],
  ['ask', ['Save?', [star]], '"star" is no icon'],
  ['menu', [[star]], '"star" is no icon'],
  ['menu', [['A'], { placement: 'under' }], 'placement cannot be "under"'],
  ['menu', [['A'], { classes: { buton: 'btn' } }], '"classes" ignores the option "buton"'],
  ['choose', ['Which?', [star]], '"star" is no icon'],
  ['choose', ['Which?', ['A'], { initial: 'B' }], 'chooseAsync cannot use "B" as its initial'],
  ['choose', ['Which?', ['A'], { multiple: true, initial: 'A' }], 'chooseAsync cannot use "A" as its initial'],
  ['prompt', ['Age?', { type: 'number', required: false }], 'promptAsync ignores required: false'],
  ['prompt', ['Name?', { min: 1 }], 'promptAsync ignores the option "min". Its type, text,'],
  ...[
    [{ maxLength: -1 }, 'cannot use -1 as its maxLength'],
    [{ type: 'number', step: 0 }, 'cannot use 0 as its step'],
    [{ type: 'range', step: 10, initial: 15 }, 'cannot use 15 as its initial'],
    [{ type: 'date', min: '2030-02-30' }, 'cannot use "2030-02-30" as its min'],
    [{ type: 'time', initial: '24:00' }, 'cannot use "24:00" as its initial'],
    [{ type: 'color', initial: 'red' }, 'cannot use "red" as its initial'],
    [{ type: 'file', accept: 'pdf' }, 'cannot use "pdf" as its accept'],
    [{ type: 'checkbox', initial: 'false' }, 'cannot use "false" as its initial'],
    [{ type: 'radio', choices: ['A'], initial: 'B' }, 'cannot use "B" as its initial'],
    [{ type: 'select', choices: [{ ...star, icon: 'info' }] }, 'cannot show icons in a select'],
  ].map(([options, start]) => ['form', field(options), `The field "a" ${start}`]),
];

/** The same, with the start of the message of a `PopupError`. */
const refused = [
  ['confirm', ['Sure?', { icon: 'star' }], '"star" is no icon'],
  ['confirm', ['Sure?', { signal: {} }], 'The signal option is no AbortSignal'],
  ['alert', [() => 'Done'], 'The message cannot be a function'],
  ['choose', ['Which?', [{ name: 'A' }]], '{"name":"A"} cannot be chosen from'],
  ['prompt', ['Name?', { type: 'txet' }], 'promptAsync cannot be of type "txet"'],
  ['form', field({ pattern: '(' }), 'The field "a" has the pattern "("'],
  ['form', field({ type: 'range', min: 2, max: 1 }), 'The field "a" has a min of 2'],
  ['toast', [''], 'A toast cannot show ""'],
  ['toast', ['Saved', { icon: 'star' }], '"star" is no icon'],
  ['withLoader', [() => {}, { icon: 'star' }], '"star" is no icon'],
  ['withLoader', [() => {}, { signal: {} }], 'The signal option is no AbortSignal'],
  ['withLoader', [() => {}, { controller: {} }], 'The controller cannot be {}'],
];

/** The real services and the fakes check the values of options alike. It takes what `serviceContract` takes. */
export function valuesContract({ describe, it, equal, mvvm, PopupController, setUp, takeWarnings }) {
  class Plain extends mvvm.PopupViewModel {
    appeared = deferred();
    onViewAppearing = () => this.appeared.resolve();
  }
  const expectWarning = (start) =>
    equal(
      takeWarnings().map((text) => text.replace('awaitable-popup: ', '').slice(0, start.length)),
      [start],
    );
  async function expectRefusal(call, start) {
    const { code, message = '' } = await (async () => call())().then(Object, (error) => error);
    equal([code, message.slice(0, start.length)], ['bad-source', start]);
  }
  function ask(kind, ...args) {
    const { popups, user } = setUp(Plain);
    const expectation = user.expect(kind);
    const answer = popups[`${kind}Async`](...args);
    return { expectation, answer, backOut: () => Promise.all([answer, expectation.backOut()]) };
  }

  describe('a value that cannot be used gets one warning', () => {
    for (const [kind, args, start] of warned) {
      it(`${kind}: ${JSON.stringify(args)}`, async () => {
        await ask(kind, ...args).backOut();
        expectWarning(start);
      });
    }

    for (const [options, start] of [
      [{ placement: 'left' }, 'A toast cannot stand at "left"'],
      [{ timeout: 'soon' }, 'timeout cannot be "soon"'],
      [{ buttons: [star] }, '"star" is no icon'],
      [{ classes: { buton: 'btn' } }, '"classes" ignores the option "buton"'],
    ]) {
      it(`a toast, and an update to it: ${JSON.stringify(options)}`, async () => {
        for (const isUpdate of [false, true]) {
          const controller = new PopupController();
          const { answer } = ask('toast', 'Saved', { controller, ...(isUpdate ? {} : options) });
          if (isUpdate) controller.update(options);
          controller.dismiss();
          await answer;
          expectWarning(start);
        }
      });
    }

    it("in a view model's push, and in an update to it", async () => {
      const { popups, user } = setUp(Plain);
      const [viewModel, controller] = [new Plain(), new PopupController()];
      user.expect(Plain);
      popups.pushAsync(viewModel, undefined, { controller, motion: 'spin' });
      await viewModel.appeared.promise;
      expectWarning('motion cannot be "spin"');
      controller.update({ placement: 'under' });
      expectWarning('placement cannot be "under"');
    });
  });

  describe('a value that cannot be shown is refused', () => {
    for (const [kind, args, start] of refused) {
      it(`${kind}: ${JSON.stringify(args)}`, () =>
        expectRefusal(() => setUp(Plain).popups[`${kind}Async`](...args), start));
    }

    it('a promise of choices that rejects', () =>
      expectRefusal(() => ask('choose', 'Which?', Promise.reject('Offline')).answer, 'chooseAsync has no choices'));

    for (const name of ['popups', 'navigation']) {
      it(`a signal that is none, in a push of the ${name} service`, () => {
        const { [name]: service, user } = setUp(Plain);
        user.expect(Plain);
        const push = () => service.pushAsync(Plain, undefined, { signal: new AbortController() });
        return expectRefusal(push, 'The signal option is no AbortSignal');
      });

      it(`an object with no prototype, as a view model of the ${name} service`, async () => {
        const { message } = await setUp(Plain)[name].pushAsync(Object.create(null)).catch(Object);
        equal(message.split('.')[0], '{} cannot be pushed');
      });
    }
  });

  describe('an update', () => {
    for (const [kind, args, changes, start, isRefused] of [
      ['confirm', ['Sure?'], { motion: 'spin' }, 'motion cannot be "spin"'],
      ['prompt', ['Name?'], { maxLength: 3 }, 'controller.update cannot change the "maxLength"'],
      ['confirm', ['Sure?'], { icon: 'star' }, '"star" is no icon', true],
      ['ask', ['Save?', ['Yes']], { buttons: [] }, 'The buttons cannot be []', true],
      ['choose', ['Which?', ['A']], { choices: 'B' }, '"B" cannot be chosen from', true],
      ['menu', [['A']], { choices: [] }, 'The menu has no item', true],
    ]) {
      it(`is checked as the call is: ${kind}, ${JSON.stringify(changes)}`, async () => {
        const controller = new PopupController();
        const { backOut } = ask(kind, ...args, { controller });
        if (isRefused) await expectRefusal(() => controller.update(changes), start);
        else controller.update(changes);
        if (!isRefused) expectWarning(start);
        await backOut();
      });
    }

    it('gives new buttons their own actions', async () => {
      const [controller, ran] = [new PopupController(), []];
      const button = (name) => ({ label: 'Save', value: 'save', action: () => ran.push(name) });
      const { expectation, answer } = ask('ask', 'Save?', [button('old')], { controller });
      controller.update({ buttons: [button('new')] });
      await expectation.answer('save');
      equal([await answer, ran], ['save', ['new']]);
    });
  });

  describe("a loader's controller", () => {
    it('asks the guard as it was last updated, aborts the task, and answers the call', async () => {
      const [controller, seen] = [new PopupController(), []];
      const task = ({ signal }) => new Promise(() => signal.addEventListener('abort', () => seen.push('aborted')));
      const value = setUp(Plain).popups.withLoaderAsync(task, { controller });
      controller.update({ beforeDismiss: ({ result }) => seen.push(result) && result === 'good' });
      controller.dismiss('bad');
      controller.dismiss('good');
      equal([await value, seen], ['good', ['bad', 'good', 'aborted']]);
    });
  });
}
