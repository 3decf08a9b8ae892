import { ObservableObject } from 'awaitable-popup/mvvm';

export class FileViewModel extends ObservableObject {
  name = '';

  reset() {
    this.name = 'untitled';
  }
}
