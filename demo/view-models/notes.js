import { NavigationService, ObservableList, PopupService, PopupViewModel, SafeCommand } from 'awaitable-popup/mvvm';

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
  static inject = [NavigationService];
  title = 'Notes';
  notes = new ObservableList(['Buy oats', 'Call Ada', 'Book the train']);
  open = new SafeCommand(async (note) => {
    const { result } = await this.navigation.pushAsync(NoteViewModel, note);
    if (result === 'deleted') this.notes.remove(note);
  });

  constructor(navigation) {
    super();
    this.navigation = navigation;
  }
}
