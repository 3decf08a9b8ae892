import { element } from './element.js';
import { highlight } from './highlight.js';

/** Coloured source under a caption, which names the language and holds any `tools`. */
export function listing(language, source, title, ...tools) {
  // A listing can scroll sideways, so the keyboard must reach it.
  const scroller = { tabIndex: 0, role: 'group', ariaLabel: `${title}: ${language}` };
  return element(
    'div',
    { className: 'listing' },
    element('div', { className: 'caption' }, language, ...tools),
    element('pre', scroller, element('code', {}, ...highlight(source, language))),
  );
}
