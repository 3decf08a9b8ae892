import {
  alertAsync,
  chooseAsync,
  confirmAsync,
  promptAsync,
} from 'awaitable-popup';

export const id = 'ready-made';
export const title = 'Ready-made';
export const summary = `The usual questions are one line each. Backing out gives <code>false</code> or
  <code>null</code>, and never looks like an answer.`;

export const markup = /* HTML */ `
  <button id="alert">Alert</button>
  <button id="confirm">Confirm</button>
  <button id="prompt">Prompt</button>
  <button id="choose">Choose</button>
`;

export function script(log) {
  const questions = {
    alert: () => alertAsync('Your changes are saved.'),
    confirm: () =>
      confirmAsync('Its 12 photos go with it.', {
        title: 'Delete this album?',
        affirmative: 'Delete',
        destructive: true,
      }),
    prompt: () =>
      promptAsync('Name the album', {
        initial: 'Summer',
        required: true,
        history: true,
        beforeDismiss: ({ reason }) =>
          reason !== 'back' || confirmAsync('Discard this name?'),
      }),
    choose: () =>
      chooseAsync('', ['Date', 'Name', 'Size'], {
        title: 'Sort by',
        anchor: 'choose',
        size: 220,
      }),
  };
  for (const [id, ask] of Object.entries(questions)) {
    document.getElementById(id).onclick = async () =>
      log({ result: await ask() });
  }
}
