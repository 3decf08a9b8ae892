// What an app's own tests would do with Testing Library. Each runner passes in what it has loaded in its own way.

module.exports = function scenario({ runner, clock, popups, library, userEvent }) {
  const { afterEach, beforeEach, describe, expect, test } = runner;
  const { screen, within } = library;
  const { alertAsync, chooseAsync, confirmAsync, formAsync, promptAsync, showPopupAsync, withLoaderAsync } = popups;

  const texts = (elements) => elements.map(({ textContent }) => textContent.trim());
  const buttons = () => texts(screen.queryAllByRole('button'));
  const dialog = async (name, role = 'dialog') => within(await screen.findByRole(role, { name }));
  const declare = (markup) => document.body.insertAdjacentHTML('beforeend', markup);
  const popup = (id, more = '') => `
    <app-popup id="${id}">
      <h2 slot="header">About ${id}</h2>
      <button slot="footer" data-popup-dismiss="${id}">End ${id}</button>${more}
    </app-popup>`;

  let user, complaints;

  beforeEach(() => {
    user = userEvent.setup();
    complaints = [];
    for (const level of ['warn', 'error']) {
      clock.spyOn(console, level).mockImplementation((first) => complaints.push(String(first)));
    }
  });

  afterEach(() => {
    popups.resetPopups();
    document.body.replaceChildren();
    clock.useRealTimers();
    clock.restoreAllMocks();
    expect(complaints).toEqual([]);
  });

  describe('a declared popup', () => {
    test('is found by role and name only while it is open, with its controls within it', async () => {
      declare(`<button data-popup-show="tea">Tea</button>${popup('tea')}`);
      expect(buttons()).toEqual(['Tea']);
      expect(screen.queryAllByRole('dialog')).toHaveLength(0);
      await user.click(screen.getByRole('button', { name: 'Tea' }));
      await user.click((await dialog('About tea')).getByRole('button', { name: 'End tea' }));
      expect(buttons()).toEqual(['Tea']);
      expect(screen.queryAllByRole('dialog')).toHaveLength(0);
      expect(document.activeElement.textContent).toBe('Tea');
    });

    test('is found by its label, and by a new one', async () => {
      declare('<app-popup id="tea" label="Green"><p>Hot.</p></app-popup>');
      showPopupAsync('tea');
      await dialog('Green');
      document.getElementById('tea').label = 'Black';
      await dialog('Black');
    });

    test('is found by the role alertdialog', async () => {
      declare('<app-popup open alertdialog label="Stop"><button>Go</button></app-popup>');
      expect(texts((await dialog('Stop', 'alertdialog')).getAllByRole('button'))).toEqual(['Go']);
    });

    test('is not found while it waits', async () => {
      declare(popup('tea') + popup('milk'));
      showPopupAsync('tea');
      showPopupAsync('milk', { whenBusy: 'queue' });
      expect(buttons()).toEqual(['End tea']);
      await user.click(screen.getByRole('button'));
      await dialog('About milk');
      expect(buttons()).toEqual(['End milk']);
    });

    const inner = '<button data-popup-show="milk">Milk</button>';
    const places = { beside: popup('tea', inner) + popup('milk'), inside: popup('tea', inner + popup('milk')) };
    for (const [place, markup] of Object.entries(places)) {
      test(`is not found while it is suspended by one declared ${place} it`, async () => {
        declare(markup);
        showPopupAsync('tea');
        expect(buttons()).toEqual(['End tea', 'Milk']);
        await user.click(screen.getByRole('button', { name: 'Milk' }));
        expect(screen.getAllByRole('dialog').map(({ id }) => id)).toEqual(['milk']);
        expect(buttons()).toEqual(['End milk']);
        await user.keyboard('{Escape}');
        expect(buttons()).toEqual(['End tea', 'Milk']);
      });
    }

    test('answers from its form', async () => {
      declare(popup('tea', '<form method="dialog"><label>Cups <input name="cups"></label><button>Go</button></form>'));
      const outcome = showPopupAsync('tea');
      await user.type((await dialog('About tea')).getByLabelText('Cups'), '2{Enter}');
      expect((await outcome).result).toEqual({ cups: '2' });
    });

    test('can be movable and resizable, with no warning that dragging is missing', async () => {
      declare(popup('tea'));
      const outcome = showPopupAsync('tea', { movable: true, resizable: true });
      await user.click((await dialog('About tea')).getByRole('button', { name: 'End tea' }));
      expect((await outcome).result).toBe('tea');
      expect(complaints).toEqual([]);
    });

    test('pushes and pops its pages', async () => {
      declare(`
        <app-popup open><popup-nav>
          <popup-page heading="Basket"></popup-page>
          <popup-page id="pay" heading="Payment"><button data-popup-pop="card">By card</button></popup-page>
        </popup-nav></app-popup>`);
      const order = within(await screen.findByRole('dialog'));
      const outcome = document.querySelector('popup-nav').pushAsync('pay');
      await user.click(order.getByRole('button', { name: 'By card' }));
      expect((await outcome).result).toBe('card');
    });
  });

  describe('a ready-made popup', () => {
    test('confirmAsync is named by its title, and described by its message', async () => {
      const answer = confirmAsync('It cannot be undone.', { title: 'Delete?' });
      const found = screen.getByRole('dialog', { name: 'Delete?', description: 'It cannot be undone.' });
      await user.click(within(found).getByRole('button', { name: 'OK' }));
      expect(await answer).toBe(true);
      expect(buttons()).toEqual([]);
    });

    test('alertAsync is named by its message', async () => {
      const answer = alertAsync('Saved.');
      await user.click((await dialog('Saved.')).getByRole('button', { name: 'OK' }));
      expect(await answer).toBe(undefined);
    });

    test('promptAsync has focus in its field', async () => {
      const answer = promptAsync('Your name?');
      expect((await dialog('Your name?')).getByRole('textbox') === document.activeElement).toBe(true);
      await user.keyboard('Ada{Enter}');
      expect(await answer).toBe('Ada');
    });

    test('chooseAsync has a button for each choice', async () => {
      const answer = chooseAsync('Which?', ['Tea', 'Milk']);
      await user.click((await dialog('Which?')).getByRole('button', { name: 'Milk' }));
      expect(await answer).toBe('Milk');
    });

    test('formAsync refuses an empty field, and then answers', async () => {
      const answer = formAsync('Order', { cups: { label: 'Cups', type: 'number' } });
      const form = await dialog('Order');
      await user.click(form.getByRole('button', { name: 'OK' }));
      expect(form.getByLabelText('Cups').getAttribute('aria-invalid')).toBe('true');
      await user.type(form.getByLabelText('Cups'), '2{Enter}');
      expect(await answer).toEqual({ cups: 2 });
    });

    test('takes Escape, and the one that waited is found next', async () => {
      const answers = [confirmAsync('First?'), confirmAsync('Second?')];
      expect(screen.queryAllByRole('dialog', { name: 'Second?' })).toHaveLength(0);
      await user.keyboard('{Escape}');
      await user.click((await dialog('Second?')).getByRole('button', { name: 'OK' }));
      expect(await Promise.all(answers)).toEqual([false, true]);
    });
  });

  describe('what leaves the page usable', () => {
    test('a toast is found by its text, and its button by role', async () => {
      const outcome = popups.toastAsync('Archived', { buttons: ['Undo'] });
      screen.getByText('Archived');
      await user.click(screen.getByRole('button', { name: 'Undo' }));
      expect((await outcome).result).toBe('Undo');
      expect(screen.queryAllByText('Archived')).toHaveLength(0);
    });

    test('a menu and its items are found by role and name', async () => {
      const answer = popups.menuAsync(['Rename', { label: 'Move to', choices: ['Inbox'] }], { label: 'File' });
      await user.click(within(screen.getByRole('menu', { name: 'File' })).getByRole('menuitem', { name: 'Move to' }));
      await user.click(screen.getByRole('menuitem', { name: 'Inbox' }));
      expect(await answer).toBe('Inbox');
      expect(screen.queryAllByRole('menu')).toHaveLength(0);
    });
  });

  describe('with fake timers', () => {
    beforeEach(() => {
      clock.useFakeTimers();
      user = userEvent.setup({ delay: null });
    });

    test('a click and Escape answer with no time passing', async () => {
      const answers = [confirmAsync('First?'), confirmAsync('Second?')];
      await user.click(screen.getByRole('button', { name: 'OK' }));
      await user.keyboard('{Escape}');
      expect(await Promise.all(answers)).toEqual([true, false]);
    });

    test('a timeout runs on them', async () => {
      declare(popup('tea'));
      const outcome = showPopupAsync('tea', { timeout: 5000 });
      await clock.advanceTimersByTimeAsync(4900);
      expect(buttons()).toEqual(['End tea']);
      await clock.advanceTimersByTimeAsync(200);
      expect(buttons()).toEqual([]);
      expect((await outcome).reason).toBe('timeout');
    });

    test('a loader comes and goes on them', async () => {
      const answer = withLoaderAsync(() => new Promise((resolve) => setTimeout(resolve, 5000, 'done')));
      expect(screen.queryAllByRole('dialog')).toHaveLength(0);
      await clock.advanceTimersByTimeAsync(1000);
      expect(within(screen.getByRole('dialog')).getAllByRole('status')).toHaveLength(1);
      await clock.advanceTimersByTimeAsync(5000);
      expect(screen.queryAllByRole('dialog')).toHaveLength(0);
      expect(await answer).toBe('done');
    });

    test('resetPopups leaves the page as it was, with no timer and no message', async () => {
      declare(`<popup-host></popup-host>${popup('tea')}`);
      const before = document.documentElement.outerHTML;
      popups.setPopupMessages({ affirmative: 'Aye' });
      const answers = [
        showPopupAsync('tea', { timeout: 5000, beforeDismiss: () => false }).then(({ reason }) => reason),
        confirmAsync('Above?', { whenBusy: 'stack' }),
        promptAsync('Waiting?', { whenBusy: 'queue' }),
      ];
      withLoaderAsync(() => new Promise(() => {}));
      expect(buttons()).toContain('Aye');

      popups.resetPopups();
      expect(document.documentElement.outerHTML).toBe(before);
      expect(await Promise.all(answers)).toEqual(['close', false, null]);
      await clock.advanceTimersByTimeAsync(1); // What is put off to the next task.
      expect(clock.getTimerCount()).toBe(0);
      alertAsync('Again.');
      expect(buttons()).toEqual(['OK']);
    });
  });
};
