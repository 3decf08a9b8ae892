import { element } from '../element.js';
import { listing } from '../listing.js';
import { dedent } from '../source.js';

function pageFor({ title, hint, markup, code }) {
  return [
    element('p', { className: 'hint' }, hint),
    ...(code ? [listing('JavaScript', code.join('\n\n'), title)] : []),
    ...(markup ? [listing('HTML', dedent(markup), title)] : []),
  ];
}

/**
 * Shows one feature's code at a time, under a button for each. Gives its view, and a function that turns to a feature.
 *
 * @param {Record<string, { title: string, hint: string, markup?: string, code?: Function[] }>} features
 */
export function tour(features) {
  const page = element('div', { className: 'page' });
  const buttons = Object.entries(features).map(([name, { title }]) =>
    element('button', { value: name, onclick: () => turnTo(name) }, title),
  );

  function turnTo(name) {
    for (const button of buttons) button.setAttribute('aria-pressed', button.value === name);
    page.replaceChildren(...pageFor(features[name]));
    page.scrollTop = 0;
  }

  turnTo(buttons[0].value);
  const chooser = element('div', { className: 'features', role: 'group', ariaLabel: 'Code to show' }, ...buttons);
  return { view: element('div', { className: 'code tour' }, chooser, page), turnTo };
}
