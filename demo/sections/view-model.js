import { Container, PopupService } from 'awaitable-popup/mvvm';
import {
  command,
  createPopupService,
  ViewLocator,
} from 'awaitable-popup/services';
import { html } from 'lit';
import { LoginViewModel } from '../view-models/login.js';

export const id = 'view-model';
export const title = 'A view model';
export const summary = `The logic is in <a href="demo/view-models/login.js">a class</a> that is tested with no browser.
  The view is drawn again when it changes. For a whole flow, see <a href="demo/trips/index.html">a sign-in and a wizard</a>.`;

export const markup = /* HTML */ `<button id="account">My account</button>`;

export function script(log) {
  const loginView = ({ viewModel }) => html`
    <h3 slot="header">${viewModel.title}</h3>
    <form
      id="account-form"
      @input=${({ target }) => (viewModel[target.name] = target.value)}
    >
      <label>User <input name="user" autocomplete="username" /></label>
      <label>Password <input name="password" type="password" /></label>
      <div role="alert">${viewModel.signIn.error?.message}</div>
    </form>
    <button slot="footer" form="account-form" ${command(viewModel.signIn)}>
      Sign in
    </button>
  `;
  const views = new ViewLocator().register(LoginViewModel, loginView);
  const resolver = new Container().factory(PopupService, () => popups);
  const popups = createPopupService({ views, resolver });
  document.querySelector('#account').onclick = async () => {
    const options = { size: 320, history: true };
    log(await popups.pushAsync(LoginViewModel, undefined, options));
  };
}
