import axe from 'axe-core';

/** What axe finds wrong with the page as it stands, one line for each element. */
export function accessibilityFaults(browser) {
  return browser.evaluate(async (source) => {
    if (!window.axe) document.head.append(Object.assign(document.createElement('script'), { text: source }));
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  }, axe.source);
}
