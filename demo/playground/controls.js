import { element } from '../element.js';
import { canBePlaced, isAlwaysSheet, isBesideAnchor } from './applies.js';
import { themes } from './themes.js';

/** Each placement's row and column around the anchor. Arrow keys go through them in this order. */
const places = {
  'top-start': '1 / 2',
  top: '1 / 3',
  'top-end': '1 / 4',
  'right-start': '2 / 5',
  right: '3 / 5',
  'right-end': '4 / 5',
  'bottom-end': '5 / 4',
  bottom: '5 / 3',
  'bottom-start': '5 / 2',
  'left-end': '4 / 1',
  left: '3 / 1',
  'left-start': '2 / 1',
  center: '2 / 2 / 5 / 5',
};

const radio = (name, value) => `<input type="radio" name="${name}" value="${value}" />`;

const segments = (legend, name, values) => `
  <fieldset>
    <legend>${legend}</legend>
    <div class="segments">${values.map((value) => `<label>${radio(name, value)}${value}</label>`).join('')}</div>
  </fieldset>`;

const place = ([value, area]) =>
  `<label title="${value}" style="grid-area: ${area}">${radio('placement', value)}${value}</label>`;

const markup = /* HTML */ `
  <div class="anchoring">
    ${segments('Anchor', 'anchor', ['none', 'button'])}
    <label class="check"><input type="checkbox" name="arrow" checked />Arrow</label>
  </div>
  <fieldset class="placing">
    <legend>Placement</legend>
    <div class="places">${Object.entries(places).map(place).join('')}</div>
    <span class="chosen" aria-hidden="true"></span>
  </fieldset>
  <div>
    <label class="legend" for="popup-size">Size</label>
    <input
      id="popup-size"
      name="dimensions"
      placeholder="Fits its content"
      aria-describedby="size-hint"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
    />
    <p id="size-hint" aria-live="polite"></p>
  </div>
  ${segments('Theme', 'theme', Object.keys(themes))}
  ${segments('Light dismiss', 'lightDismiss', ['any', 'escape', 'none'])}
`;

/** An `<app-popup>` gives back only a size that it could read. */
function isReadable(size) {
  return !size || element('app-popup', { size }).size !== undefined;
}

/** The playground's form, and functions to read and disable its controls. A size that cannot be read counts as none. */
export function controls() {
  const form = element('form', { className: 'controls', ariaLabel: 'Popup settings', innerHTML: markup });
  const { anchor, arrow, placement, dimensions: size, theme, lightDismiss } = form.elements;
  const hint = form.querySelector('#size-hint');

  function explain() {
    form.querySelector('.chosen').textContent = placement.value;
    const isSound = isReadable(size.value.trim());
    size.setAttribute('aria-invalid', !isSound);
    const words = `${isSound ? 'Such as' : 'Not a size yet. Try'} 280, 320x200, 60% auto or full.`;
    // Writing the same words again would have them read out at every key.
    if (hint.textContent !== words) hint.textContent = words;
  }

  const readSettings = () => ({
    isAnchored: anchor.value === 'button',
    arrow: arrow.checked,
    placement: placement.value,
    size: size.getAttribute('aria-invalid') === 'true' ? '' : size.value.trim(),
    theme: theme.value,
    lightDismiss: lightDismiss.value,
  });

  /** Disables the controls that could change nothing beside these other attributes. */
  function disableIgnored(others) {
    const settings = readSettings();
    for (const radio of [...anchor, ...placement]) radio.disabled = !canBePlaced(others, settings);
    arrow.disabled = !isBesideAnchor(others, settings);
    size.disabled = isAlwaysSheet(others);
  }

  anchor.value = 'button';
  placement.value = 'bottom';
  theme.value = 'default';
  lightDismiss.value = 'any';
  explain();
  form.addEventListener('input', explain);
  form.addEventListener('submit', (event) => event.preventDefault());
  return { form, readSettings, disableIgnored };
}
