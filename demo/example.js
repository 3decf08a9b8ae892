import { element } from './element.js';
import { listing } from './listing.js';
import { outcomeLog } from './outcome-log.js';
import { bodyOf, dedent } from './source.js';

/**
 * Runs an example beside its code. Both come from the same two values, so they cannot drift apart.
 *
 * @param {Element} parent Must be in the document, where `script` looks for its markup.
 * @param {{ title: string, markup: string, script?: (log: (outcome: object) => void) => void }} example
 */
export function mountExample(parent, { title, markup, script }) {
  const stage = element('div', { className: 'stage', innerHTML: markup });
  const { view, log } = outcomeLog();
  const code = element('div', { className: 'code' }, listing('HTML', dedent(markup), title));
  parent.append(element('div', { className: 'example' }, element('div', { className: 'live' }, stage, view), code));

  if (script) {
    code.append(listing('JavaScript', bodyOf(script), title));
    script(log);
  } else {
    // Popup events do not bubble, but they can be captured.
    stage.addEventListener('dismissed', (event) => log(event.detail), { capture: true });
  }
}
