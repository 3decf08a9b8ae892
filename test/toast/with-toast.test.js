import { expect } from '@open-wc/testing';
import { dismissToasts, PopupController, resetPopups, withToastAsync } from '../../src/index.js';
import { click } from '../support/input.js';
import * as page from '../support/page.js';
import { buttonOf, laidOut, toast, toasts, useToasts, wordsOf } from '../support/toasts.js';

/** Starts a task that the test ends, and waits for its toast. */
async function start(options) {
  const task = {};
  const run = (context) => new Promise((resolve, reject) => Object.assign(task, context, { resolve, reject }));
  task.answer = withToastAsync(run, { message: 'Uploading', delay: 0, minDuration: 0, ...options });
  await page.until(() => toast('Uploading'));
  return task;
}

describe('withToastAsync', () => {
  useToasts();

  it('shows progress, gives the value at once, and turns into its success', async () => {
    const task = await start({ success: (file) => `Sent ${file}` });
    const [element] = toasts();
    task.progress(0.4, 'Nearly');
    expect([wordsOf(element), element.querySelector('[role=progressbar]').ariaValueNow]).to.eql(['Nearly', '40']);
    task.resolve('a.png');
    expect([await task.answer, wordsOf(element), element.querySelector('svg').dataset.icon]).to.eql([
      'a.png',
      'Sent a.png',
      'success',
    ]);
  });

  it('gives the error, and turns into its failure', async () => {
    const task = await start({ failure: (error) => error });
    task.reject(new Error('Offline'));
    expect((await page.rejection(task.answer)).message).to.equal('Offline');
    expect(toast('Offline').querySelector('[aria-live]').ariaLive).to.equal('assertive');
  });

  it('goes when there is nothing to tell', async () => {
    (await start()).resolve();
    await page.until(() => toasts().length === 0);
  });

  it('shows only the success of a quick task', async () => {
    expect(await withToastAsync(() => 1, { success: 'Done' })).to.equal(1);
    expect(toasts().map(wordsOf)).to.eql(['Done']);
  });

  it('goes on when its toast is dismissed, and still tells how it ended', async () => {
    const task = await start({ success: 'Done' });
    dismissToasts();
    task.resolve(1);
    expect([await task.answer, task.signal.aborted, toasts().map(wordsOf)]).to.eql([1, false, ['Done']]);
  });

  it('tells nothing after resetPopups', async () => {
    const task = await start({ success: 'Done' });
    resetPopups();
    task.resolve(1);
    expect([await task.answer, toasts().length]).to.eql([1, 0]);
  });

  it('is cancelled by its button, which is no failure', async () => {
    const task = await start({ cancelable: true, failure: 'Failed' });
    const error = page.rejection(task.answer);
    await laidOut();
    await click(buttonOf(toast('Uploading'), 'Cancel'));
    expect([(await error).name, task.signal.aborted, toasts().length]).to.eql(['AbortError', true, 0]);
  });

  it('is updated and answered by a controller', async () => {
    const controller = new PopupController();
    const task = await start({ controller });
    controller.update({ message: 'Changed' });
    expect(toasts().map(wordsOf)).to.eql(['Changed']);
    controller.dismiss('own');
    expect([await task.answer, task.signal.aborted, toasts().length]).to.eql(['own', true, 0]);
  });

  it('keeps the value when the success cannot be worded', async () => {
    const task = await start({ success: () => JSON.parse('{') });
    task.resolve(1);
    expect([await task.answer, page.takeErrors().length, toasts().length]).to.eql([1, 1, 0]);
  });

  it('gives the success its own options, from the value', async () => {
    const controller = new PopupController();
    const task = await start({ success: 'Sent', successOptions: (title) => ({ title, icon: 'info', controller }) });
    task.resolve('a.png');
    await task.answer;
    expect(toast('a.pngSent').querySelector('svg').dataset.icon).to.equal('info');
    controller.dismiss();
    expect(toasts().length).to.equal(0);
  });

  it('offers Retry after a failure, which may raise a toast with the same key', async () => {
    let tries = 0;
    const upload = () =>
      withToastAsync(() => (++tries < 3 ? Promise.reject(new Error(`Failure ${tries}`)) : 'a.png'), {
        key: 'upload',
        success: 'Sent',
        failure: (error) => error,
        failureOptions: { buttons: [{ label: 'Retry', value: true, action: upload }] },
      });
    await page.rejection(upload());
    for (const next of ['Failure 2', 'Sent']) {
      await laidOut();
      await click(buttonOf(toasts()[0], 'Retry'));
      await page.until(() => toast(next));
      await laidOut();
      expect(toasts().map(wordsOf)).to.eql([next]);
    }
  });

  it('ends the result by a signal of its own, which is no error', async () => {
    const aborter = new AbortController();
    const task = await start({ success: 'Sent', successOptions: { signal: aborter.signal } });
    task.resolve();
    await task.answer;
    aborter.abort();
    await laidOut();
    expect([toasts().length, page.takeErrors()]).to.eql([0, []]);
  });

  it('shows the content function that success returns', async () => {
    await withToastAsync(() => 'a.png', { success: (name) => (context) => context.container.append(name) });
    await page.until(() => toast('a.png'));
  });

  it("names what is wrong with a result's options", async () => {
    const bad = { failure: 'Failed', failureOptions: { buttons: 'Retry' } };
    expect((await page.rejection(withToastAsync(() => expect.fail('It ran'), bad))).message).to.contain('"Retry"');
    await withToastAsync(() => 1, { success: 'Done', successOptions: { duration: 1 }, failureOptions: {} });
    expect(page.takeWarnings().join()).to.match(
      /failureOptions is ignored.*successOptions ignores the option "duration"/,
    );
  });

  it('refuses bad input before the task runs', async () => {
    expect((await page.rejection(withToastAsync('Saving'))).message).to.contain('"Saving" is no task');
    const error = await page.rejection(withToastAsync(() => expect.fail('It ran'), { icon: 'tick' }));
    expect(error.message).to.contain('"tick" is no icon');
  });
});
