import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as mvvm from 'awaitable-popup/mvvm';
import { FakeNavigationService } from 'awaitable-popup/testing';

const { Container, errorHandlers, GroupedList, Messenger, SafeCommand, Token, ViewModel, watchChanges } = mvvm;
const work = () => {};

const cases = [
  [() => new SafeCommand(undefined), /action cannot be undefined\. Give a function/],
  [() => new SafeCommand(work, { canExecute: true }), /canExecute cannot be true/],
  [() => new SafeCommand(work, { canExecute: false }), /canExecute cannot be false/],
  [() => new SafeCommand(work, { onError: 'log' }), /onError cannot be "log"/],
  [() => new SafeCommand(work, { isBlocking: 'viewmodel' }), /Give true, false or 'viewModel'/],
  [() => new SafeCommand(work, { isBlocking: 'viewModel' }), /Add the option viewModel: this/],
  [() => new Messenger().subscribe('saved'), /subscriber of "saved" cannot be undefined/],
  [() => new Messenger().subscribe('saved', work, { signal: new AbortController() }), /Give controller\.signal/],
  [() => new ViewModel().subscribe(), /A subscriber cannot be undefined/],
  [() => new ViewModel().subscribeWeak({}, null), /A subscriber cannot be null/],
  [() => new GroupedList([1, 2]), /keyOf cannot be \[1,2\]/],
  [() => watchChanges({}, work), /Give an ObservableObject/],
  [() => watchChanges(new ViewModel()), /listener of watchChanges cannot be undefined/],
  [() => errorHandlers.on(work), /Give a class/],
  [() => errorHandlers.on(Error), /error handler cannot be undefined/],
  [() => new Container().singleton(new Token('Clock')), /What singleton\(\) makes cannot be .*Clock/],
  [() => new Container().factory(new Token('Clock'), 7), /A factory cannot be 7/],
  [() => new Container().factory('clock', work), /Give a class or a Token/],
  [() => new FakeNavigationService({ routes: { home: 'Home' } }), /route "home" cannot be "Home"/],
];

for (const [call, message] of cases) {
  test(`${String(call).replace('() => ', '')} is a TypeError at once`, () => {
    assert.throws(call, { name: 'TypeError', message });
  });
}
