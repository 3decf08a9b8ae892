import { PopupService, PopupViewModel, SafeCommand } from 'awaitable-popup/mvvm';

export class Accounts {
  async signIn(user, password) {
    await new Promise((done) => setTimeout(done, 400));
    if (password !== 'popup') throw new Error('The password is "popup".');
    return user;
  }
}

export class LoginViewModel extends PopupViewModel {
  static inject = [Accounts, PopupService];
  title = 'Sign in';
  user = '';
  password = '';
  signIn = new SafeCommand(async () => this.dismiss(await this.accounts.signIn(this.user.trim(), this.password)), {
    viewModel: this,
    canExecute: () => this.user.trim() !== '',
    onError() {}, // The view shows `signIn.error`.
  });

  constructor(accounts, popups) {
    super();
    this.accounts = accounts;
    this.popups = popups;
  }

  canDismiss({ result }) {
    if (result || !(this.user || this.password)) return true;
    return this.popups.confirmAsync('Leave without signing in?');
  }
}
