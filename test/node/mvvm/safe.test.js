import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { afterEach, describe, it } from 'node:test';
import * as mvvm from 'awaitable-popup/mvvm';
import { deferred } from '../../support/deferred.js';

const { errorHandlers, Messenger, SafeCommand, safeContinueWith, safeInvoke, UnhandledError, ViewModel } = mvvm;
const fail = (error) => () => {
  throw error;
};

afterEach(() => Object.assign(errorHandlers, { defaultHandler: undefined, rethrow: false }));

describe('an error', () => {
  it("goes to the call's handler, else the nearest type's, else the default", async (context) => {
    const log = [];
    context.after(errorHandlers.on(Error, () => log.push('Error')));
    context.after(errorHandlers.on(RangeError, () => log.push('RangeError')));
    errorHandlers.defaultHandler = () => log.push('default');
    const options = { errorType: TypeError, onError: () => log.push('own') };
    for (const error of [new TypeError(), new (class extends RangeError {})(), new SyntaxError(), 'text', null]) {
      assert.equal(await safeInvoke(fail(error), options), undefined);
    }
    assert.deepEqual(log, ['own', 'RangeError', 'Error', 'default', 'default']);
  });

  it('is thrown wrapped when nothing takes it', async () => {
    const cause = new Error('Disk full');
    await assert.rejects(
      safeInvoke(fail(cause)),
      (error) => error instanceof UnhandledError && error.cause === cause && /Disk full/.test(error.message),
    );
  });

  it('is thrown again after handling, with the debug switch', async () => {
    const [error, log] = [new Error(), []];
    errorHandlers.rethrow = true;
    await assert.rejects(safeInvoke(fail(error), { onError: () => log.push('handled') }), (thrown) => thrown === error);
    assert.deepEqual(log, ['handled']);
  });

  it('is not lost when its handler fails', async () => {
    const errors = [new Error('first'), new Error('second')];
    await assert.rejects(safeInvoke(fail(errors[0]), { onError: () => Promise.reject(errors[1]) }), { errors });
  });

  it('is handled from either half of safeContinueWith', async () => {
    const log = [];
    const options = { onError: (error) => log.push(error) };
    assert.equal(await safeContinueWith(Promise.resolve(1), (value) => value + 1, options), 2);
    await safeContinueWith(Promise.reject('before'), fail('never'), options);
    await safeContinueWith(Promise.resolve(), fail('after'), options);
    assert.deepEqual(log, ['before', 'after']);
  });

  it('is handled, or else seen, from safeFireAndForget', () => {
    const code = `import { safeFireAndForget as fire } from 'awaitable-popup/mvvm';
      fire(Promise.reject('taken'), { onError: console.log }); fire(async () => { await 0; throw new Error('Nobody'); });`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' });
    assert.deepEqual([stdout.trim(), /UnhandledError: Nothing handled "Nobody"/.test(stderr)], ['taken', true]);
  });
});

describe('a command', () => {
  it('runs with its parameter when it can, and a synchronous one twice in a row', () => {
    const log = [];
    const command = new SafeCommand((value) => log.push(value), { canExecute: (value) => value > 0 });
    for (const value of [1, 0, 2]) command.execute(value);
    assert.deepEqual([log, command.isBusy], [[1, 2], false]);
  });

  for (const [isBlocking, expected] of [
    [undefined, 1],
    [false, 2],
  ]) {
    it(`runs ${expected} at a time when isBlocking is ${isBlocking}`, async () => {
      const [work, log] = [deferred(), []];
      const command = new SafeCommand(() => log.push('run') && work.promise, { isBlocking });
      const runs = [command.execute(), command.execute()];
      assert.deepEqual([log.length, command.isBusy], [expected, true]);
      work.resolve();
      await Promise.all(runs);
      assert.equal(command.isBusy, false);
    });
  }

  it('keeps its view model busy until the last of overlapping runs is over', async () => {
    const [viewModel, works, log] = [new ViewModel(), [deferred(), deferred()], []];
    viewModel.subscribe(({ isBusy }) => log.push(isBusy));
    const runs = works.map(({ promise }) => new SafeCommand(() => promise, { viewModel, onError() {} }).execute());
    works[0].reject(new Error());
    await runs[0];
    assert.equal(viewModel.isBusy, true);
    works[1].resolve();
    await runs[1];
    assert.deepEqual(log, [false, true, false]);
  });

  it('shows its error until the next run, and rejects if nothing takes it', async () => {
    const errors = [new Error('No')];
    const [error] = errors;
    const command = new SafeCommand(() => errors.length && fail(errors.pop())());
    await assert.rejects(command.execute(), { cause: error });
    assert.deepEqual([command.error, command.isBusy], [error, false]);
    await command.execute();
    assert.equal(command.error, undefined);
  });

  it('is cancelled by cancel() or a signal, which is no error', async () => {
    const command = new SafeCommand(
      (_, { signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
    );
    const controller = new AbortController();
    for (const cancel of [() => command.cancel(), () => controller.abort()]) {
      const run = command.execute(undefined, { signal: controller.signal });
      cancel();
      await run;
      assert.deepEqual([command.error, command.isBusy], [undefined, false]);
    }
  });
});

describe('the messenger', () => {
  it('delivers by name, from one sender or any, until unsubscribed', async () => {
    const [messenger, sender, log] = [new Messenger(), {}, []];
    messenger.subscribe('saved', (id) => log.push(`one ${id}`), { sender });
    const undo = messenger.subscribe('saved', (id) => log.push(`any ${id}`));
    await messenger.sendAsync('saved', 1, sender);
    await messenger.sendAsync('saved', 2, {});
    await messenger.sendAsync('other', 3, sender);
    undo();
    await messenger.sendAsync('saved', 4);
    assert.deepEqual(log, ['one 1', 'any 1', 'any 2']);
  });

  it('goes on past a failing subscriber, loses no error, and shows busy', async () => {
    const [messenger, viewModel, log] = [new Messenger(), new ViewModel(), []];
    messenger.subscribe('go', fail('handled'), { onError: (error) => log.push(error) });
    for (const error of ['first', 'second']) messenger.subscribe('go', fail(error));
    messenger.subscribe('go', async () => log.push(viewModel.isBusy), { viewModel });
    await assert.rejects(
      messenger.sendAsync('go'),
      ({ errors }) => errors.map(({ cause }) => cause).join() === 'first,second',
    );
    assert.deepEqual([log, viewModel.isBusy], [['handled', true], false]);
  });
});
