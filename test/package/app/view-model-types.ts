// Compiled, never run. A line under @ts-expect-error fails the compilation if it stops being an error.
import { Container, Messenger, PopupViewModel, SafeCommand, Token, ViewModel } from 'awaitable-popup/mvvm';
import type { NavigationService, PopupService } from 'awaitable-popup/mvvm';
import { bindCommand, ViewLocator, type View } from 'awaitable-popup/services';
import { FakeNavigationService, FakePopupService } from 'awaitable-popup/testing';
import { typeOf } from './type-of.js';

class FileStore {
  async rename(name: string) {
    return name;
  }
}

class RenameViewModel extends PopupViewModel<string> {
  static inject = [FileStore] as const;
  name = '';
  readonly save = new SafeCommand(
    async () => {
      await this.files.rename(this.name);
      this.dismiss(this.name);
    },
    { viewModel: this, canExecute: () => this.name !== '' },
  );
  constructor(private readonly files: FileStore) {
    super();
  }
}

class DetailViewModel extends ViewModel {
  id = 0;
  override onViewNavigated({ id }: { id: number }) {
    this.id = id;
  }
}

declare const renameView: View<RenameViewModel>;
declare class DetailPage extends HTMLElement {
  viewModel: DetailViewModel;
}
const views = new ViewLocator();
const fake = new FakePopupService();
const popups: PopupService = fake;
const navigation: NavigationService = new FakeNavigationService();

views.register(RenameViewModel, renameView).register(DetailViewModel, DetailPage);
views.register(RenameViewModel, ({ viewModel, dismiss }) => dismiss(viewModel.name));
typeOf((await popups.pushAsync(RenameViewModel)).result).is<string | undefined>(true);
typeOf((await navigation.pushAsync(new RenameViewModel(new FileStore()))).result).is<string | undefined>(true);
typeOf((await fake.expect(RenameViewModel).shown).viewModel).is<RenameViewModel>(true);
navigation.pushAsync(DetailViewModel, { id: 1 }, { heading: 'Detail' });
bindCommand(document.body, new RenameViewModel(new FileStore()).save);

// @ts-expect-error -- a view for another view model
views.register(DetailViewModel, renameView);
// @ts-expect-error -- an element for another view model
views.register(RenameViewModel, DetailPage);
// @ts-expect-error -- the view answers with the wrong type
views.register(RenameViewModel, ({ dismiss }) => dismiss(1));
// @ts-expect-error -- the data is missing
navigation.pushAsync(DetailViewModel);
// @ts-expect-error -- the data is of the wrong type
popups.pushAsync(DetailViewModel, { id: 'one' });
// @ts-expect-error -- not a view model
popups.pushAsync(FileStore);
// @ts-expect-error -- the scripted answer is of the wrong type
fake.expect(RenameViewModel).answer(1);
// @ts-expect-error -- the command needs its parameter
bindCommand(document.body, new SafeCommand((id: number) => id));
// @ts-expect-error -- the factory makes something else
new Container().factory(new Token<Date>('Now'), () => 'now');
// @ts-expect-error -- the payload is of the wrong type
new Messenger<{ saved: number }>().sendAsync('saved', 'one');
