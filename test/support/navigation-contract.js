import { deferred } from './deferred.js';

/**
 * What the real services and the fakes must both do with stacks of pages, and with what a view model injects.
 *
 * `setUp({ routes, resolver, withStack })` gives `{ popups, navigation, attach, user }`. The view of the class
 * `withStack` holds a stack, and `attach(type, options)` gives the root page of `navigation` its view model.
 */
export function navigationContract({ describe, it, equal, mvvm, setUp }) {
  const { Container, NavigationService, PopupService, PopupViewModel } = mvvm;
  const causeOf = (promise) => promise.catch((error) => error);

  /** Classes of one test's own. `Type.next` is the next one of that type to appear. */
  function viewModels(inject = [NavigationService]) {
    class Logged extends PopupViewModel {
      static inject = inject;
      static get next() {
        this.arrival = deferred();
        return this.arrival.promise;
      }
      log = [];
      removed = deferred();
      constructor(...services) {
        super();
        [this.navigation, this.popups] = services;
      }
      onViewNavigated(data) {
        this.data = data;
      }
      onViewAppearing() {
        this.log.push('appearing');
        this.constructor.arrival?.resolve(this);
      }
      onViewDisappearing() {
        this.log.push('disappearing');
      }
      onViewRemoved() {
        this.log.push('removed');
        this.removed.resolve();
      }
    }
    return { First: class extends Logged {}, Second: class extends Logged {}, Third: class extends Logged {} };
  }

  /** Pushes a class, and gives its view model once that has appeared. */
  async function show(service, type, data) {
    const { next } = type;
    const answer = service.pushAsync(type, data);
    return Object.assign(await next, { answer });
  }

  describe("a popup's view model", () => {
    async function showWizard(options = {}) {
      const { First: Wizard, Second: Step } = viewModels([NavigationService, PopupService]);
      const { popups, user } = setUp({ withStack: Wizard, routes: { step: Step }, ...options });
      user.expect(Wizard);
      return { wizard: await show(popups, Wizard), Step, popups, user };
    }

    it('drives the stack in its own view, by class and by route', async () => {
      const { wizard, Step } = await showWizard();
      const step = await show(wizard.navigation, Step, 1);
      const { next } = Step;
      const second = step.navigation.goToAsync('step', 2);
      equal((await next).data, 2);
      equal([await wizard.navigation.popAsync('two'), (await second).result], [true, 'two']);
      step.dismiss('one');
      equal([(await step.answer).result, wizard.log], ['one', ['appearing']]);
    });

    it('may push as soon as it appears', async () => {
      const { First: Wizard, Second: Step } = viewModels();
      Wizard.prototype.onViewAppearing = async function () {
        this.dismiss((await this.navigation.pushAsync(Step)).result);
      };
      const { popups, user } = setUp({ withStack: Wizard });
      user.expect(Wizard);
      const { next } = Step;
      const answer = popups.pushAsync(Wizard);
      (await next).dismiss('done');
      equal((await answer).result, 'done');
    });

    it("has its pages' guards asked before it leaves, and takes the pages along", async () => {
      const { wizard, Step, popups } = await showWizard();
      const step = await show(wizard.navigation, Step);
      step.canDismiss = async ({ result }) => result === 'saved';
      equal([await popups.popAsync('unsaved'), await popups.popAsync('saved')], [false, true]);
      equal([(await wizard.answer).result, (await step.answer).reason], ['saved', 'removed']);
      await step.removed.promise;
    });

    it('has pages whose questions show over it', async () => {
      const { wizard, Step, user } = await showWizard();
      const step = await show(wizard.navigation, Step);
      const question = user.expect('confirm');
      const answer = step.popups.confirmAsync('Sure?');
      await question.answer(true);
      equal(await answer, true);
    });

    it('stays when popAsync cancels the ready-made popup on top of it', async () => {
      const { wizard, popups, user } = await showWizard();
      user.expect('confirm');
      const answer = wizard.popups.confirmAsync('Sure?');
      equal([await popups.popAsync(true), await answer, wizard.log], [true, false, ['appearing']]);
      equal([await popups.popAsync('own'), (await wizard.answer).result], [true, 'own']);
    });

    it('is told by popAsync that the guard of a ready-made popup has kept it', async () => {
      const { wizard, popups, user } = await showWizard();
      user.expect('alert');
      const verdicts = [false, true];
      const answer = wizard.popups.alertAsync('Wait', { beforeDismiss: async () => verdicts.shift() });
      equal([await popups.popAsync(), await popups.popAsync(), await answer], [false, true, undefined]);
    });
  });

  describe('a class that a view model injects', () => {
    for (const lifetime of ['transient', 'singleton']) {
      it(`gets the same navigation service, as a ${lifetime}`, async () => {
        class Router {
          static inject = [NavigationService];
          constructor(navigation) {
            this.navigation = navigation;
          }
        }
        const { First } = viewModels([Router]);
        const { navigation } = setUp({ resolver: new Container()[lifetime](Router) });
        equal((await show(navigation, First)).navigation.navigation === navigation, true);
      });
    }
  });

  describe('a covered page that dismisses', () => {
    it('leaves alone, so that Back skips it', async () => {
      const { First: Home, Second: SignIn, Third: Account } = viewModels();
      const { navigation } = setUp({});
      const home = await show(navigation, Home);
      const signIn = await show(navigation, SignIn);
      const account = await show(navigation, Account);
      signIn.dismiss('ada');
      equal((await signIn.answer).result, 'ada');
      await signIn.removed.promise;
      equal(account.log, ['appearing']);

      const { next } = Home;
      await navigation.popAsync();
      await next;
      equal(signIn.log, ['appearing', 'disappearing', 'removed']);
      equal(home.log, ['appearing', 'disappearing', 'appearing']);
    });

    it('may do so on the line after its push', async () => {
      const { First: SignIn, Second: Account } = viewModels();
      const { navigation } = setUp({});
      const signIn = await show(navigation, SignIn);
      const showing = show(navigation, Account);
      signIn.dismiss();
      const account = await showing;
      await signIn.removed.promise;
      equal(account.log, ['appearing']);
      equal([await navigation.popAsync(), await navigation.popAsync()], [true, false]);
    });

    it('stays if its own guard objects, and the guards above are not asked', async () => {
      const { First, Second } = viewModels();
      const { navigation } = setUp({});
      const lower = await show(navigation, First);
      const upper = await show(navigation, Second);
      lower.canDismiss = ({ result }) => result === 'good';
      upper.canDismiss = () => false;
      lower.dismiss('bad');
      equal(await navigation.popAsync(), false);
      lower.dismiss('good');
      equal((await lower.answer).result, 'good');
    });
  });

  describe("a root page's view model", () => {
    it('takes its data, navigates, and has its hooks run until its signal aborts', async () => {
      const { First: Root, Second: Detail } = viewModels();
      const { attach } = setUp({ routes: { detail: Detail } });
      const controller = new AbortController();
      const appeared = Root.next;
      const root = attach(Root, { data: 7, signal: controller.signal });
      await appeared;
      const pushed = Detail.next;
      root.navigation.goToAsync('detail');
      const uncovered = Root.next;
      (await pushed).dismiss();
      await uncovered;
      controller.abort();
      await root.removed.promise;
      equal([root.data, root.log], [7, ['appearing', 'disappearing', 'appearing', 'disappearing', 'removed']]);
    });

    it('may push and dismiss while it takes its data, as for a user who is signed in already', async () => {
      const { First: SignIn, Second: Home, Third: Detail } = viewModels();
      SignIn.prototype.onViewNavigated = function () {
        this.navigation.pushAsync(Home);
        this.dismiss();
      };
      const { attach, navigation } = setUp({});
      const { next } = Home;
      attach(SignIn);
      await next;
      await show(navigation, Detail);
      equal([await navigation.popAsync(), await navigation.popAsync()], [true, false]);
    });

    it('takes the root from under a page, which then has nothing to go back to', async () => {
      const { First: SignIn, Second: Home, Third: Detail } = viewModels();
      const { attach, navigation } = setUp({});
      const { next } = SignIn;
      const signIn = attach(SignIn);
      await next;
      const home = await show(navigation, Home);
      signIn.dismiss();
      const detail = await show(navigation, Detail);
      await navigation.popToRootAsync();
      equal([(await detail.answer).reason, await navigation.popAsync()], ['close', false]);
      equal(home.log.includes('removed'), false);
    });
  });

  it('a route that is no text is a TypeError that lists the routes', async () => {
    const { First } = viewModels();
    const error = await causeOf(setUp({ routes: { first: First } }).navigation.goToAsync(undefined));
    equal(String(error), 'TypeError: There is no route undefined. Add it to `routes`, which has: first.');
  });
}
