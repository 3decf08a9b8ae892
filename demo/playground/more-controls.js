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
  const hint = element(
    'p',
    { className: 'about', ariaLive: 'polite' },
    'Set an attribute to see what it does. Those that would have no effect are disabled.',
  );
  const form = element('form', { className: 'more', ariaLabel: 'More attributes' });
  form.append(...Object.entries(groups).map(group), hint);
  form.addEventListener('input', ({ target: { name } }) => {
    hint.replaceChildren(element('code', {}, name), ` ${attributes[name].hint}`);
  });

  /** Also disables each control and option that could change nothing. */
  function readAttributes(settings) {
    const chosen = {};
    for (const [name, { values, applies = () => true }] of Object.entries(attributes)) {
      const control = form.elements[name];
      const hasEffect = (value) => Boolean(applies(chosen, settings, value));
      control.disabled = !(values ?? [true]).some(hasEffect);
      for (const option of control.options ?? []) option.disabled = option.value !== '' && !hasEffect(option.value);
      const value = values ? control.value : control.checked;
      if (hasEffect(value)) chosen[name] = value;
    }
    return chosen;
  }

  return { form, readAttributes };
}
