import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ObservableList, ViewModel, watchChanges } from 'awaitable-popup/mvvm';

function record(source) {
  const changes = [];
  return { changes, stop: watchChanges(source, (change) => changes.push(change)) };
}

test('watchChanges tells the name and the old value of each change, until it is undone', () => {
  const viewModel = new ViewModel();
  const { changes, stop } = record(viewModel);
  for (const title of ['First', 'First', 'Second']) viewModel.title = title;
  stop();
  viewModel.title = 'Third';
  assert.deepEqual(changes, [
    { name: 'title', oldValue: '', added: [], removed: [] },
    { name: 'title', oldValue: 'First', added: [], removed: [] },
  ]);
});

test('watchChanges tells what a list has gained and lost, and no item that stayed', () => {
  const list = new ObservableList(['a', 'b', 'a']);
  const { changes } = record(list);
  list.addRange(['c', 'd']);
  list.removeRange(['a', 'absent']);
  list.removeRange(['absent']);
  list.replaceRange(['x'], 1, 1);
  assert.deepEqual(
    changes.map(({ added, removed }) => `+${added} -${removed}`),
    ['+c,d -', '+ -a,a', '+x -c'],
  );
});

test('watchChanges on the owner of a list tells the items under the name of the property', () => {
  const viewModel = Object.assign(new ViewModel(), { tags: new ObservableList() });
  const { changes } = record(viewModel);
  viewModel.tags.add('new');
  assert.deepEqual(changes, [{ name: 'tags', oldValue: undefined, added: ['new'], removed: [] }]);
});
