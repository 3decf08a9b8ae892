import { confirmAsync, formAsync } from 'awaitable-popup';

export const id = 'login';
export const title = 'Fields and an action';
export const summary = `<code>formAsync</code> gives an object typed from its fields. An <code>action</code> runs before
  the popup goes; if it throws, the message shows and the input stays.`;

export const markup = /* HTML */ `<button id="sign-in">Sign in</button>`;

export function script(log) {
  const fields = {
    user: { label: 'User', autocomplete: 'username', required: true },
    password: { label: 'Password', type: 'password' },
    remember: { label: 'Remember me', type: 'checkbox' },
  };
  async function action({ password }) {
    await new Promise((done) => setTimeout(done, 600));
    if (password !== 'popup') throw new Error('The password is "popup".');
  }
  const options = {
    title: 'Welcome back',
    affirmative: 'Sign in',
    action,
    history: true,
    beforeDismiss: ({ reason }) =>
      reason !== 'back' || confirmAsync('Leave without signing in?'),
  };
  document.querySelector('#sign-in').onclick = async () => {
    log({ result: await formAsync('', fields, options) });
  };
}
