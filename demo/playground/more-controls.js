import { element } from '../element.js';
import { groups } from './attributes.js';

const attributes = Object.assign({}, ...Object.values(groups));

function row([name, { hint, values }]) {
  const control = values
    ? element('select', { name }, new Option('unset', ''), ...values.map((value) => new Option(value)))
    : element('input', { name, type: 'checkbox' });
  return element('label', { title: hint }, element('span', {}, name), control);
}

function group([legend, members]) {
  return element('fieldset', {}, element('legend', {}, legend), ...Object.entries(members).map(row));
}

/** A form for the rest of the attributes, and a function that gives those that are set. */
export function moreControls() {
  const hint = element('p', { className: 'about', ariaLive: 'polite' }, 'Set an attribute to see what it does.');
  const form = element('form', { className: 'more', ariaLabel: 'More attributes' });
  form.append(...Object.entries(groups).map(group), hint);
  form.addEventListener('input', ({ target: { name } }) => {
    hint.replaceChildren(element('code', {}, name), ` ${attributes[name].hint}`);
  });

  /** Also disables each control that could change nothing. */
  function readAttributes({ isAnchored }) {
    const chosen = {};
    for (const [name, { values, needs }] of Object.entries(attributes)) {
      const control = form.elements[name];
      control.disabled = needs === 'anchor' ? !isAnchored : needs !== undefined && !chosen[needs];
      if (!control.disabled) chosen[name] = values ? control.value : control.checked;
    }
    return chosen;
  }

  return { form, readAttributes };
}
