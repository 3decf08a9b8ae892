import { PopupViewModel, SafeCommand } from 'awaitable-popup/mvvm';

export class Accounts {
  async signIn(user, password) {
    await new Promise((done) => setTimeout(done, 400));
    if (password !== 'popup') throw new Error('The password is "popup".');
    return user;
  }
}

export class LoginViewModel extends PopupViewModel {
  static inject = [Accounts];
  title = 'Sign in';
  user = '';
  password = '';
  signIn = new SafeCommand(async () => this.dismiss(await this.accounts.signIn(this.user, this.password)), {
    viewModel: this,
    canExecute: () => this.user !== '',
    onError() {}, // The view shows `signIn.error`.
  });

  constructor(accounts) {
    super();
    this.accounts = accounts;
  }
}
