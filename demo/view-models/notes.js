import { NavigationService, ObservableList, PopupService, PopupViewModel, SafeCommand } from 'awaitable-popup/mvvm';

/** A view model lasts for one showing, so the notes are kept in a singleton. */
export class NoteStore {
  notes = new ObservableList(['Buy oats', 'Call Ada', 'Book the train']);
}

export class NoteViewModel extends PopupViewModel {
  static inject = [PopupService];
  remove = new SafeCommand(async () => {
    if (await this.popups.confirmAsync(`Delete "${this.title}"?`, { destructive: true })) this.dismiss('deleted');
  });

  constructor(popups) {
    super();
    this.popups = popups;
  }

  onViewNavigated(note) {
    this.title = note;
  }
}

export class NotesViewModel extends PopupViewModel {
  static inject = [NavigationService, NoteStore];
  title = 'Notes';
  open = new SafeCommand(async (note) => {
    const { result } = await this.navigation.pushAsync(NoteViewModel, note);
    if (result === 'deleted') this.notes.remove(note);
  });

  constructor(navigation, store) {
    super();
    this.navigation = navigation;
    this.notes = store.notes;
  }
}
