import { canBePlaced, hasAnchor, isAlwaysSheet, isBesideAnchor } from './applies.js';
import { themes } from './themes.js';

/** The widest that an opening tag gets before each attribute takes a line. */
const widestTag = 72;

/** A theme's declarations, but for those that the other attributes override. */
function declarationsOf(theme, others) {
  const isOverridden = {
    background: others.color,
    // The theme's text suits its own background. Without it, the popup chooses black or white to suit `color`.
    color: others.color,
    'border-color': others['border-color'],
    radius: others.drawer && !others.sheet,
  };
  return Object.entries(themes[theme])
    .filter(([name]) => !isOverridden[name])
    .map(([name, value]) => `\n    --popup-${name}: ${value};`);
}

/** The attributes of a popup with these settings, but for those that would change nothing. */
export function attributesOf(settings, others) {
  const { isAnchored, arrow, placement, size, theme, lightDismiss } = settings;
  const declarations = declarationsOf(theme, others);
  const attributes = {
    id: 'hello',
    anchor: hasAnchor(others, settings) && 'show',
    arrow: isBesideAnchor(others, settings) && arrow,
    placement: canBePlaced(others, settings) && placement !== (isAnchored ? 'bottom' : 'center') && placement,
    size: !isAlwaysSheet(others) && size,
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
  return `<button id="show" data-popup-show="${attributes.id}">Show popup</button>

${oneLine.length <= widestTag ? oneLine : `<app-popup\n  ${written.join('\n  ')}\n>`}
  <h2 slot="header">Hello</h2>
  <p>Make me your own.</p>${link}
  <button slot="footer" data-popup-dismiss="done">Done</button>
</app-popup>`;
}
