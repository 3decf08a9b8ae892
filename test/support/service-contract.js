import { deferred } from './deferred.js';

/**
 * What the real services and the fakes must both do.
 *
 * `setUp(type)` gives `{ popups, navigation, user }` for one view model class. The user can `expect(what)` a popup, and
 * then `answer(value)` or `backOut()`.
 */
export function serviceContract({ describe, it, equal, mvvm, setUp }) {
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
      ['form', [{ a: {} }], { a: '' }, null],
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

    it('the loader runs its task', async () => {
      equal(await setUp(Logged).popups.withLoaderAsync(({ signal }) => signal.aborted), false);
    });
  });
}
