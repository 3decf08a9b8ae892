import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Container, PopupService } from 'awaitable-popup/mvvm';
import { FakeNavigationService, FakePopupService } from 'awaitable-popup/testing';
import { Accounts, LoginViewModel } from '../../../demo/view-models/login.js';
import { NoteStore, NotesViewModel, NoteViewModel } from '../../../demo/view-models/notes.js';

test('the login shows a refusal, and answers with the user at the second try', async () => {
  const signIn = async (user, password) => (password ? user : Promise.reject(new Error('Refused')));
  const popups = new FakePopupService({
    resolver: new Container().factory(Accounts, () => ({ signIn })).factory(PopupService, () => popups),
  });
  const { shown } = popups.expect(LoginViewModel);
  const answer = popups.pushAsync(LoginViewModel);
  const { viewModel } = await shown;
  viewModel.user = '  ';
  assert.equal(viewModel.signIn.canExecute(), false);

  viewModel.user = 'ada';
  await viewModel.signIn.execute();
  assert.equal(viewModel.signIn.error.message, 'Refused');
  viewModel.password = 'secret';
  await viewModel.signIn.execute();
  assert.equal((await answer).result, 'ada');
});

test('a note leaves the list only when its deletion is confirmed', async () => {
  const popups = new FakePopupService();
  const navigation = new FakeNavigationService({ resolver: new Container().factory(PopupService, () => popups) });
  const list = new NotesViewModel(navigation, new NoteStore());
  const { shown } = navigation.expect(NoteViewModel);
  const opened = list.open.execute('Call Ada');
  const { viewModel: note } = await shown;

  popups.expect('confirm').backOut();
  await note.remove.execute();
  assert.equal(navigation.stack.length, 1);
  popups.expect('confirm').answer(true);
  await note.remove.execute();
  await opened;
  assert.deepEqual([list.notes.items, popups.calls[0].message], [['Buy oats', 'Book the train'], 'Delete "Call Ada"?']);
});
