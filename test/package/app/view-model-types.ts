// Compiled, never run. A line under @ts-expect-error fails the compilation if it stops being an error.
import type { Choice, PopupMessage } from 'awaitable-popup';
import { Container, Messenger, PopupViewModel, SafeCommand, Token, ViewModel } from 'awaitable-popup/mvvm';
import { NavigationService, ObservableList, PopupService, RichPopupService, watchChanges } from 'awaitable-popup/mvvm';
import type { Inject } from 'awaitable-popup/mvvm';
import type { PopupNav } from 'awaitable-popup/pages';
import { attachViewModel, bindCommand, createNavigationService, createPopupService } from 'awaitable-popup/services';
import { ViewLocator, type View } from 'awaitable-popup/services';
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

declare const nav: PopupNav;
const routes = { rename: RenameViewModel, '/detail': DetailViewModel };
for (const routed of [createNavigationService(nav, { routes }), new FakeNavigationService({ routes })]) {
  const typed: NavigationService<typeof routes> = routed;
  typeOf((await typed.goToAsync('/rename')).result).is<string | undefined>(true);
  typed.goToAsync('detail', { id: 1 });
  // @ts-expect-error -- no such route
  typed.goToAsync('detial', { id: 1 });
  // @ts-expect-error -- the route's data is missing
  typed.goToAsync('detail');
  // @ts-expect-error -- the route's data is of the wrong type
  typed.goToAsync('detail', { id: 'one' });
}
const untyped: NavigationService = createNavigationService(nav, { routes });
const withRoutes = [createNavigationService(nav, { routes }), new FakeNavigationService({ routes })] as const;
new Container().factory(NavigationService, () => withRoutes[0]).factory(NavigationService, () => withRoutes[1]);
untyped.goToAsync('any name', 'any data');
typeOf(attachViewModel(nav, DetailViewModel, { data: { id: 1 } })).is<DetailViewModel>(true);
// @ts-expect-error -- the data is of the wrong type
attachViewModel(nav, DetailViewModel, { data: 1 });
watchChanges(new ObservableList<Date>(), ({ added }) => typeOf(added).is<readonly Date[]>(true));

export class Checked {
  static inject: Inject<typeof Checked> = [FileStore, RichPopupService, NavigationService];
  // @ts-expect-error -- in the wrong order
  static swapped: Inject<typeof Checked> = [RichPopupService, FileStore, NavigationService];
  // @ts-expect-error -- one is missing
  static short: Inject<typeof Checked> = [FileStore, RichPopupService];
  // @ts-expect-error -- the plain service is not enough
  static plain: Inject<typeof Checked> = [FileStore, PopupService, NavigationService];
  constructor(
    readonly files: FileStore,
    readonly popups: RichPopupService,
    readonly navigation: NavigationService<typeof routes>,
  ) {}
}

for (const rich of [createPopupService(), fake] satisfies RichPopupService[]) {
  typeOf(await rich.askAsync('Save?', ['No', { label: 'Yes', value: 1 }])).is<'No' | 1 | null>(true);
  typeOf(await rich.menuAsync(['A', { label: 'More', choices: ['B'] }])).is<'A' | 'B' | null>(true);
  typeOf((await rich.toastAsync('Archived', { buttons: ['Undo'] })).result).is<'Undo' | undefined>(true);
  typeOf(await rich.chooseAsync('Which?', ['A', 'B'], { multiple: true })).is<('A' | 'B')[] | null>(true);
}

// An app's own services need nothing of what the rich one and typed routes have added.
export const ownPopups: PopupService = {
  ...popups,
  chooseAsync: async <const C extends Choice>(_: PopupMessage, choices: readonly C[]) => choices.at(0) as never,
};
export const ownNavigation: NavigationService = {
  ...navigation,
  goToAsync: async (route: string, data?: unknown) => ({
    result: [route, data] as unknown,
    isLightDismissed: false,
    reason: 'dismiss',
  }),
};
