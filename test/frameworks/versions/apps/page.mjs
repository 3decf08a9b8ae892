// What the small apps share. Each offers its components by the names in ../../components.js.

// Not from the main entry, which would register the tags in the app that tests registering them.
import { toastAsync, withToastAsync } from 'awaitable-popup/toast';

export const home = document.querySelector('#home');

export function say(text) {
  document.querySelector('output').textContent = text;
}

/** Adds a button for each task. The page's `<output>` tells of the task's result, or its error. */
export function offer(tasks) {
  const row = document.body.appendChild(document.createElement('nav'));
  for (const [name, task] of Object.entries(tasks)) {
    const button = row.appendChild(document.createElement('button'));
    button.textContent = name;
    button.onclick = async () => {
      try {
        const { result, reason } = await task();
        say(result ?? reason);
      } catch (error) {
        say(`Rejected: ${error.message}`);
      }
    };
  }
  document.documentElement.dataset.ready = '';
}

/**
 * The tasks for a component in a toast. `counter` makes its content: a button that counts its clicks, and one that
 * dismisses with the user's name and the count. The component calls `noteUnmount`.
 */
export function toastTasks(counter, throwing) {
  return {
    Toast: () => toastAsync(counter(), { timeout: 0 }),
    'Throwing toast': () => toastAsync(throwing()),
    'Task toast': async () => ({ result: await withToastAsync(() => 'sent', { success: counter }) }),
    Errors() {
      const controller = new AbortController();
      window.endErrors = () => controller.abort();
      const { signal } = controller;
      return Promise.all(['A', 'B', 'C'].map((name) => toastAsync(name, { icon: 'error', timeout: 0, signal })));
    },
  };
}

export function noteUnmount() {
  document.body.dataset.unmounts = Number(document.body.dataset.unmounts ?? 0) + 1;
}

export const lastingPanel = { modeless: true, lightDismiss: 'escape', className: 'panel' };

/** Stands for the network: it resolves when a test calls `finishLoading`. */
export const loading = new Promise((resolve) => {
  window.finishLoading = resolve;
});

export function fail() {
  throw new Error('Broken');
}
