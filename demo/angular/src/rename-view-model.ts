import { ObservableObject } from 'awaitable-popup/mvvm';

export class RenameViewModel extends ObservableObject {
  name = '';

  reset() {
    this.name = 'untitled';
  }
}
