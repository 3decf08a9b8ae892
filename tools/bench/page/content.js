// What every contender shows. The benchmark finds the text by `.words` and the answering button by `.yes`.

export const title = 'Delete this file?';
export const sentence = 'The file goes from every device that you use. This cannot be undone.';
export const words = `<p class="words">${sentence}</p>`;

/** The two buttons, each with the attributes that `attributesFor` gives for its value. */
export function buttons(attributesFor = () => '') {
  return `<button ${attributesFor('no')}>Keep</button> <button class="yes" ${attributesFor('yes')}>Delete</button>`;
}

export const anchor = (attributes = '') => `<button id="anchor" ${attributes}>report.pdf</button>`;

/** The texts of a menu's items, or of toasts. */
export const labels = (count) => Array.from({ length: count }, (_, number) => `Order ${number}`);
