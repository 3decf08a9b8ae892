import { themes } from './themes.js';

/** The widest that an opening tag gets before each attribute takes a line. */
const widestTag = 72;

/** The attributes of a popup with these settings, but for those that would change nothing. */
export function attributesOf({ isAnchored, arrow, placement, size, theme, lightDismiss }, others) {
  const declarations = Object.entries(themes[theme]).map(([name, value]) => `\n    --popup-${name}: ${value};`);
  const attributes = {
    id: 'hello',
    anchor: isAnchored && 'show',
    arrow,
    placement: placement !== (isAnchored ? 'bottom' : 'center') && placement,
    size,
    'light-dismiss': lightDismiss !== 'any' && lightDismiss,
    ...others,
    style: declarations.length && `${declarations.join('')}\n  `,
  };
  const given = Object.entries(attributes).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name, value === true ? '' : value]));
}

function writeAttribute([name, value]) {
  const entities = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
  return value ? `${name}="${value.replace(/[&"<>]/g, (character) => entities[character])}"` : name;
}

/** The HTML for a popup with these attributes, and for the button that opens it. */
export function writeMarkup(attributes) {
  const written = Object.entries(attributes).map(writeAttribute);
  const oneLine = `<app-popup ${written.join(' ')}>`;
  const link = 'end-on-navigation' in attributes ? '\n  <p><a href="#/elsewhere">Go to another route</a></p>' : '';
  return `<button${attributes.anchor ? ` id="${attributes.anchor}"` : ''} data-popup-show="${attributes.id}">Show popup</button>

${oneLine.length <= widestTag ? oneLine : `<app-popup\n  ${written.join('\n  ')}\n>`}
  <h2 slot="header">Hello</h2>
  <p>Make me your own.</p>${link}
  <button slot="footer" data-popup-dismiss="done">Done</button>
</app-popup>`;
}
