import 'awaitable-popup';
import 'awaitable-popup/pages';
import { Container, errorHandlers, PopupService } from 'awaitable-popup/mvvm';
import { attachViewModel, bindCommand, createPopupService } from 'awaitable-popup/services';
import { SignInViewModel } from './pages.js';
import { TripStore } from './store.js';
import { views } from './views.js';
import { routes } from './wizard.js';

const resolver = new Container().singleton(TripStore).factory(PopupService, () => popups);
const popups = createPopupService({ views, resolver, routes });
errorHandlers.on(Error, (error) => popups.alertAsync(error, { whenBusy: 'stack' }));

const page = document.querySelector('#sign-in');
const viewModel = attachViewModel(page, SignInViewModel, { views, resolver });
page.addEventListener('input', ({ target }) => (viewModel.name = target.value));
bindCommand(page.querySelector('button'), viewModel.signIn);
document.querySelector('main').removeAttribute('aria-busy');
