/** Text that is already HTML. Only the `html` tag makes it, so every other value is escaped. */
class Markup {
  constructor(source) {
    this.source = source;
  }

  toString() {
    return this.source;
  }
}

const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function render(value) {
  if (value instanceof Markup) return value.source;
  if (Array.isArray(value)) return value.map(render).join('');
  if (value === undefined || value === false) return '';
  return String(value).replace(/[&<>"']/g, (character) => entities[character]);
}

/** A template that escapes its values, in text and in quoted attributes. `undefined` and `false` leave nothing. */
export function html(strings, ...values) {
  return new Markup(strings.map((string, index) => string + render(values[index])).join(''));
}
