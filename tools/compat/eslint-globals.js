// The ESLint rules that keep src/ from trusting a global by its name.
import globals from 'globals';

/**
 * The globals that src/ may name. Every supported browser has them, so no element's id can stand in for one. They are
 * also read-only, or named so that no page would use the name for something else. The build reads them from
 * `globalThis`, which a page's `const`, `let` or `class` cannot hide.
 */
const trusted = [
  ...['window', 'document', 'location', 'history', 'navigator', 'customElements', 'console'],
  ...['AbortController', 'CSSStyleSheet', 'CustomEvent', 'DOMRect', 'FormData', 'HTMLElement', 'ToggleEvent'],
  ...['IntersectionObserver', 'MutationObserver', 'ResizeObserver', 'getComputedStyle', 'matchMedia'],
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'queueMicrotask', 'requestAnimationFrame'],
];

/** These are read from `globalThis` in one place each, where their type is checked first. */
const checkedWhereUsed = ['CloseWatcher', 'CommandEvent', 'reportError'];

const untrusted = Object.keys(globals.browser).filter((name) => !trusted.includes(name));
const message = 'A page may have its own global of this name. Read it through a check in globals.ts.';

export const globalsRules = {
  'no-restricted-globals': ['error', ...[...untrusted, 'Zone'].map((name) => ({ name, message }))],
  'no-restricted-properties': [
    'error',
    ...untrusted
      .filter((name) => ![...checkedWhereUsed, 'top', 'dispatchEvent'].includes(name))
      .flatMap((property) => ['window', 'globalThis'].map((object) => ({ object, property, message }))),
  ],
};

/** For `no-restricted-syntax`. Lit calls the two methods that are allowed, so nothing would work without them anyway. */
export const maskedDocumentSyntax = {
  selector: [
    'MemberExpression[object.name=document]:not([property.name=/^(createElement|importNode)$/])',
    'VariableDeclarator[id.type=ObjectPattern][init.name=document]',
  ].join(),
  message: 'A form or image with this name hides the member. Write unmasked(document).',
};
