// What the small apps share. Each offers its components by the names in ../../components.js.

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

export const lastingPanel = { modeless: true, lightDismiss: 'escape', className: 'panel' };

/** Stands for the network: it resolves when a test calls `finishLoading`. */
export const loading = new Promise((resolve) => {
  window.finishLoading = resolve;
});

export function fail() {
  throw new Error('Broken');
}
