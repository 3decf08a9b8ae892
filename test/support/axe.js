import { expect } from '@open-wc/testing';
import { contrastOf } from './contrast.js';
import { addStyle } from './page.js';
import 'axe-core/axe.min.js';

/** Runs every rule of axe on an element, unless axe's `options` turn some off. */
export async function expectAccessible(element, options = {}) {
  // axe takes the scroll lock's overflow on a short body for a clip, and would pass over the popup as unseen.
  addStyle('body { min-height: 100vh }');
  const { violations, passes, incomplete } = await window.axe.run(element, { ...options, elementRef: true });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  // axe may take the backdrop to lie over the text, and then leaves its contrast undecided.
  for (const node of incomplete.find(({ id }) => id === 'color-contrast')?.nodes ?? []) {
    if (contrastOf(node.element) < 4.5) found.push(`color-contrast: ${node.html}`);
  }
  expect(found.join('\n')).to.equal('');
  if (element.textContent.trim()) expect([...passes, ...incomplete].map(({ id }) => id)).to.include('color-contrast');
  expect(
    passes.some(({ nodes }) => nodes.some(({ html }) => html.startsWith('<dialog'))),
    'axe saw the panel',
  ).to.equal(true);
}

/** axe advises against any role but `alertdialog` on a `<dialog>`, and a menu's panel must not be announced as one. */
export const expectAccessibleMenu = (popup) =>
  expectAccessible(popup, { rules: { 'aria-allowed-role': { enabled: false } } });
