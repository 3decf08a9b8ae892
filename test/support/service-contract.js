import { deferred } from './deferred.js';
import { valuesContract } from './values-contract.js';

/**
 * What the real services and the fakes must both do.
 *
 * `setUp(type)` gives `{ popups, navigation, user }` for one view model class. The user can `expect(what)` a popup, and
 * then `answer(value)` or `backOut()`. `takeWarnings()` gives the console's warnings since it was last called.
 */
export function serviceContract(subject) {
  const { describe, it, equal, mvvm, PopupController, setUp, takeWarnings } = subject;
  valuesContract(subject);

  class Logged extends mvvm.PopupViewModel {
    log = [];
    appeared = deferred();
    removed = deferred();
    async onViewNavigated(data) {
      await this.onData?.();
      this.log.push(`navigated ${data}`);
    }
    async onViewAppearing() {
      await new Promise((resolve) => setTimeout(resolve));
      this.log.push('appearing');
      this.appeared.resolve();
    }
    onViewDisappearing() {
      this.log.push('disappearing');
    }
    onViewRemoved() {
      this.log.push('removed');
      this.removed.resolve();
    }
  }
  const causeOf = (promise) =>
    promise.then(
      () => 'resolved',
      (error) => error,
    );

  for (const name of ['popups', 'navigation']) {
    describe(`the ${name} service`, () => {
      function push(viewModel, options) {
        const { [name]: service, user } = setUp(Logged);
        if (name === 'popups') user.expect(Logged);
        return { service, answer: service.pushAsync(viewModel, 'data', options) };
      }

      it('runs the hooks in order, answers the caller first, and takes a second dismiss for nothing', async () => {
        const viewModel = new Logged();
        const { service, answer } = push(viewModel);
        const joined = service.pushAsync(viewModel);
        await viewModel.appeared.promise;
        viewModel.dismiss('first');
        viewModel.dismiss('second');
        viewModel.log.push((await answer).result, (await joined).reason);
        await viewModel.removed.promise;
        equal(viewModel.log, ['navigated data', 'appearing', 'first', 'dismiss', 'disappearing', 'removed']);
      });

      it('answers with no view when the view model dismisses while taking its data', async () => {
        const viewModel = Object.assign(new Logged(), { onData: () => viewModel.dismiss('cached') });
        equal(await push(viewModel).answer, { result: 'cached', isLightDismissed: false, reason: 'dismiss' });
        await viewModel.removed.promise;
        equal(viewModel.log, ['navigated data', 'removed']);
      });

      it('rejects when taking the data fails, and still removes', async () => {
        const viewModel = Object.assign(new Logged(), { onData: () => Promise.reject('missing') });
        equal(await causeOf(push(viewModel).answer), 'missing');
        await viewModel.removed.promise;
        equal(viewModel.log, ['removed']);
      });

      it('pops unless the view model vetoes', async () => {
        const viewModel = Object.assign(new Logged(), { canDismiss: async ({ result }) => result === 'good' });
        const { service, answer } = push(viewModel);
        await viewModel.appeared.promise;
        equal(
          [await service.popAsync('bad'), await service.popAsync('good'), await service.popAsync()],
          [false, true, false],
        );
        equal((await answer).result, 'good');
      });

      it('rejects with the cause when its signal aborts', async () => {
        const [viewModel, controller] = [new Logged(), new AbortController()];
        const { answer } = push(viewModel, { signal: controller.signal });
        await viewModel.appeared.promise;
        controller.abort('enough');
        equal(await causeOf(answer), 'enough');
        await viewModel.removed.promise;
      });

      it('rejects when the signal of a second push of the same view model aborts', async () => {
        const [viewModel, controller] = [new Logged(), new AbortController()];
        const { service, answer } = push(viewModel);
        const joined = service.pushAsync(viewModel, 'data', { signal: controller.signal });
        await viewModel.appeared.promise;
        controller.abort('enough');
        equal(await Promise.all([causeOf(answer), causeOf(joined)]), ['enough', 'enough']);
      });

      it('refuses what is no view model', async () => {
        const error = await causeOf(setUp(Logged)[name].pushAsync(Map));
        equal(/^Map cannot be pushed/.test(error.message), true);
      });
    });
  }

  describe('navigation', () => {
    it('tells a page when it is covered and uncovered, and pops to the root', async () => {
      const { navigation } = setUp(Logged);
      const [list, detail, more] = [new Logged(), new Logged(), new Logged()];
      const first = navigation.pushAsync(list, 1);
      await list.appeared.promise;
      navigation.pushAsync(detail, 2);
      await detail.appeared.promise;
      list.appeared = deferred();
      await navigation.popAsync();
      await list.appeared.promise;
      const last = navigation.pushAsync(more, 3);
      await more.appeared.promise;
      await navigation.popToRootAsync();
      await list.removed.promise;
      equal([(await first).reason, (await last).reason], ['close', 'close']);
      equal(list.log, ['navigated 1', 'appearing', 'disappearing', 'appearing', 'disappearing', 'removed']);
    });

    it('goes to a route with its data, and names the routes when there is none such', async () => {
      class Echo extends mvvm.PopupViewModel {
        onViewNavigated = (data) => (this.data = data);
        onViewAppearing = () => this.dismiss(this.data);
      }
      const { navigation } = setUp(Echo);
      equal((await navigation.goToAsync('/detail', 7)).result, 7);
      equal(/"detial".*has: detail/.test((await causeOf(navigation.goToAsync('detial'))).message), true);
    });
  });

  describe('ready-made popups through the service', () => {
    const questions = [
      ['alert', [], undefined, undefined],
      ['confirm', [], true, false],
      ['prompt', [''], '', null],
      ['choose', [[0]], 0, null],
      ['choose', [[0], { search: true }], 0, null],
      ['choose', [() => [0]], 0, null],
      ['form', [{ a: {} }], { a: '' }, null],
      ['ask', [['No', { label: 'Yes', value: false }]], false, null],
    ];
    for (const [kind, args, value, nothing] of questions) {
      it(`${kind} gives the answer, and tells backing out from it`, async () => {
        const { popups, user } = setUp(Logged);
        for (const [act, expected] of [
          [(it) => it.answer(value), value],
          [(it) => it.backOut(), nothing],
        ]) {
          const expectation = user.expect(kind);
          const answer = popups[`${kind}Async`]('Well?', ...args);
          await act(expectation);
          equal(await answer, expected);
        }
      });
    }

    it('an action that fails keeps the popup for another try', async () => {
      const { popups, user } = setUp(Logged);
      let tries = 0;
      const expectation = user.expect('confirm');
      const answer = popups.confirmAsync('Send?', {
        action: () => ++tries < 2 && Promise.reject(new Error('Offline')),
      });
      await expectation.answer(true);
      await expectation.answer(true);
      equal([await answer, tries], [true, 2]);
    });

    it("a button's action runs in place of the call's", async () => {
      const { popups, user } = setUp(Logged);
      const ran = [];
      const expectation = user.expect('ask');
      const buttons = [{ label: 'Save', value: 'save', action: (value) => ran.push(value) }];
      const answer = popups.askAsync('Save?', buttons, { action: () => ran.push('call') });
      await expectation.answer('save');
      equal([await answer, ran], ['save', ['save']]);
    });

    it('buttons that cannot be shown are refused', async () => {
      const { code, message } = await causeOf(setUp(Logged).popups.askAsync('Save?', []));
      equal([code, message.startsWith('The buttons cannot be []')], ['bad-source', true]);
    });

    it("a controller's answer asks the guard as it was last updated, and runs no action", async () => {
      const { popups, user } = setUp(Logged);
      const controller = new PopupController();
      const seen = [];
      user.expect('prompt');
      const answer = popups.promptAsync('Name?', { controller, action: () => seen.push('action') });
      controller.update({ beforeDismiss: ({ result }) => seen.push(result) });
      controller.dismiss('Ada');
      equal([await answer, seen], ['Ada', ['Ada']]);
    });

    it("a controller answers a view model's popup", async () => {
      const { popups, user } = setUp(Logged);
      const controller = new PopupController();
      user.expect(Logged);
      const answer = popups.pushAsync(Logged, undefined, { controller });
      controller.dismiss('early');
      equal((await answer).result, 'early');
    });

    it('a view model gets the same service by either token', async () => {
      class Rich extends mvvm.PopupViewModel {
        static inject = [mvvm.PopupService, mvvm.RichPopupService];
        constructor(plain, rich) {
          super();
          this.onViewNavigated = () => this.dismiss(plain === rich && typeof rich.askAsync);
        }
      }
      const { popups, user } = setUp(Rich);
      user.expect(Rich);
      equal((await popups.pushAsync(Rich)).result, 'function');
    });

    it('the loader runs its task', async () => {
      equal(await setUp(Logged).popups.withLoaderAsync(({ signal }) => signal.aborted), false);
    });
  });

  describe('a menu through the service', () => {
    it('gives the chosen value, and null for backing out or a pop', async () => {
      const { popups, user } = setUp(Logged);
      const answers = [];
      for (const act of [(menu) => menu.answer(0), (menu) => menu.backOut(), () => popups.popAsync(0)]) {
        const expectation = user.expect('menu');
        const answer = popups.menuAsync([{ label: 'Rename', value: 0 }, 'Delete']);
        await act(expectation);
        answers.push(await answer);
      }
      equal(answers, [0, null, null]);
    });

    it('takes a promise of items, with headings, links and submenus that load', async () => {
      const { popups, user } = setUp(Logged);
      const expectation = user.expect('menu');
      const items = [{ heading: 'Go to' }, { label: 'Help', href: '#help' }, { label: 'More', choices: () => ['A'] }];
      const answer = popups.menuAsync(Promise.resolve(items), { keepOpen: false, onSelect() {}, initialFocus: 'last' });
      await expectation.backOut();
      equal(await answer, null);
    });

    it('is refused for a javascript: link, also one that comes from a promise', async () => {
      const { popups, user } = setUp(Logged);
      const items = [{ label: 'Run', href: 'javascript:run()' }];
      equal((await causeOf(popups.menuAsync(items))).code, 'bad-source');
      user.expect('menu');
      equal((await causeOf(popups.menuAsync(Promise.resolve(items)))).code, 'bad-source');
    });

    it('is refused if it has no item', async () => {
      equal((await causeOf(setUp(Logged).popups.menuAsync([{ separator: true }]))).code, 'bad-source');
    });
  });

  describe('a toast through the service', () => {
    it("gives its button's value once that one's action has succeeded, and is no popup to pop", async () => {
      const { popups, user } = setUp(Logged);
      let tries = 0;
      const action = () => ++tries < 2 && Promise.reject(new Error('Offline'));
      const expectation = user.expect('toast');
      const outcome = popups.toastAsync('Archived', { buttons: [{ label: 'Undo', value: 'undo', action }] });
      equal(await popups.popAsync(), false);
      await expectation.answer('undo');
      await expectation.answer('undo');
      equal([await outcome, tries], [{ result: 'undo', isLightDismissed: false, reason: 'dismiss' }, 2]);
    });

    it('with the key of another takes its place, and both calls get the outcome', async () => {
      const { popups, user } = setUp(Logged);
      const ran = [];
      const raise = (name) =>
        popups.toastAsync(name, { key: 0, buttons: [{ label: 'Undo', value: 'undo', action: () => ran.push(name) }] });
      const expectation = user.expect('toast');
      const outcomes = Promise.all([raise('One archived'), raise('Two archived')]);
      await expectation.answer('undo');
      equal([(await outcomes).map(({ result }) => result), ran], [['undo', 'undo'], ['Two archived']]);
    });

    it('with a key of null is on its own', async () => {
      const { popups } = setUp(Logged);
      const controllers = [new PopupController(), new PopupController()];
      const outcomes = controllers.map((controller) =>
        popups.toastAsync('Saved', { key: null, timeout: 0, controller }),
      );
      controllers.forEach((controller, index) => controller.dismiss(index));
      equal(
        (await Promise.all(outcomes)).map(({ result }) => result),
        [0, 1],
      );
    });

    it('is not answered by the action of an earlier one with its key', async () => {
      const { popups, user } = setUp(Logged);
      const [started, work, controller] = [deferred(), deferred(), new PopupController()];
      const action = () => (started.resolve(), work.promise);
      const expectation = user.expect('toast');
      const first = popups.toastAsync('One', { key: 'k', buttons: [{ label: 'Undo', value: 'undo', action }] });
      const pressed = expectation.answer('undo');
      await started.promise;
      const second = popups.toastAsync('Two', { key: 'k', timeout: 0, controller });
      work.resolve();
      await Promise.all([first, pressed]);
      controller.dismiss('own');
      equal([(await first).result, (await second).result], ['undo', 'own']);
    });

    it('that nobody heeds times out', async () => {
      equal((await setUp(Logged).popups.toastAsync('Saved', { timeout: 1 })).reason, 'timeout');
    });

    it('that has no timeout stays for its controller', async () => {
      const controller = new PopupController();
      const outcome = setUp(Logged).popups.toastAsync('Offline', { timeout: 0, controller });
      controller.dismiss('online');
      equal((await outcome).result, 'online');
    });
  });

  describe('an option that cannot be used gets one warning', () => {
    const cases = [
      ['alert', ['Done', { negative: 'No' }], /^alertAsync ignores the option "negative"/],
      ['confirm', ['Sure?', { lightDissmiss: false }], /^confirmAsync .* Did you mean "lightDismiss"/],
      ['confirm', ['Sure?', 'Title'], /^"Title" stands where the options belong/],
      ['confirm', [{ title: 'Delete', message: 'Sure?' }], /^confirmAsync was given its options in place/],
      ['prompt', ['Name?', 'Ada', { title: 'Rename' }], /^promptAsync was given options after its last/],
      ['prompt', ['Name?', { inputValue: 'Ada' }], /^promptAsync .* Use "initial"/],
      ['choose', ['Which?', () => ['A'], { search: false }], /^chooseAsync ignores search: false/],
      ['choose', ['Which?', ['A'], { required: true }], /^chooseAsync ignores the option "required"/],
      ['form', ['Who?', { name: { lable: 'Name' } }], /^The field "name" .* Did you mean "label"/],
      ['menu', [['A'], { whenBusy: 'stack' }], /^menuAsync ignores the option "whenBusy"/],
      ['ask', ['Save?', ['Yes'], { affirmative: 'Yes' }], /^askAsync ignores the option "affirmative"/],
      ['ask', ['Save?', [{ label: 'Yes', value: 1, primray: true }]], /^The button "Yes" .* Did you mean "primary"/],
    ];
    function expectWarning(pattern) {
      const warnings = takeWarnings().map((text) => text.replace('awaitable-popup: ', ''));
      equal(
        warnings.map((text) => pattern.test(text) || text),
        [true],
      );
    }

    for (const [kind, args, pattern] of cases) {
      it(`${kind}: ${JSON.stringify(args)}`, async () => {
        const { popups, user } = setUp(Logged);
        const expectation = user.expect(kind);
        const answer = popups[`${kind}Async`](...args);
        await expectation.backOut();
        await answer;
        expectWarning(pattern);
      });
    }

    it('a toast', async () => {
      await setUp(Logged).popups.toastAsync('Saved', { duration: 1, timeout: 1 });
      expectWarning(/^toastAsync .* Use "timeout"/);
    });

    it('the loader', async () => {
      await setUp(Logged).popups.withLoaderAsync(() => {}, { cancellable: true });
      expectWarning(/^withLoaderAsync .* Did you mean "cancelable"/);
    });

    for (const [name, options, pattern] of [
      ['popups', { sise: 300 }, /^A popup .* Did you mean "size"/],
      ['navigation', { haeding: 'Detail' }, /^pushAsync .* Did you mean "heading"/],
    ]) {
      it(`a push of the ${name} service`, async () => {
        const { [name]: service, user } = setUp(Logged);
        const viewModel = new Logged();
        user.expect(Logged);
        service.pushAsync(viewModel, undefined, options);
        await viewModel.appeared.promise;
        expectWarning(pattern);
      });
    }
  });
}
