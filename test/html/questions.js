import { expect } from '@open-wc/testing';
import { current, nextFrame, shown, until } from '../support/page.js';
import { clickButton } from '../support/presets.js';

/** Presses a button of the question that is showing, and waits until the question has gone. */
export async function answer(label) {
  const question = await shown();
  await clickButton(label);
  await until(() => question.state === 'closed');
}

export async function questionText() {
  return (await shown()).querySelector('.popup-message')?.textContent.trim();
}

export async function expectNoQuestion() {
  await nextFrame();
  expect(current() === null, 'no popup is showing').to.equal(true);
}

/** Records what each submission inside `root` would send, and sends nothing. */
export function recordSubmissions(root) {
  const sent = [];
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    const { target: form, submitter } = event;
    sent.push(`${submitter?.getAttribute('formaction') ?? ''}?${new URLSearchParams(new FormData(form, submitter))}`);
  });
  return sent;
}
