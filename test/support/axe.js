import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';

/** Runs every rule of axe on an element. */
export async function expectAccessible(element) {
  const { violations, passes } = await window.axe.run(element);
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect(found.join('\n')).to.equal('');
  expect(
    passes.some(({ nodes }) => nodes.some(({ html }) => html.startsWith('<dialog'))),
    'axe saw the panel',
  ).to.equal(true);
}
