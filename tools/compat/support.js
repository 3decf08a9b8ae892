// Answers questions from MDN's compatibility data. A feature's id is its path in that data, such as `api.CloseWatcher`.
import { createRequire } from 'node:module';
import { oldestBrowsers } from './oldest-browsers.js';

const require = createRequire(import.meta.url);
const data = require('@mdn/browser-compat-data');

/** The oldest version of each browser, by its name in the data. Safari on iOS has the same numbers as on macOS. */
const oldestVersions = { ...oldestBrowsers, safari_ios: oldestBrowsers.safari };

function nodeAt(id) {
  return id.split('.').reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);
}

export const isKnown = (id) => nodeAt(id)?.__compat !== undefined;

/** The last parts of the ids that are directly below this one. */
export const namesBelow = (id) => Object.keys(nodeAt(id) ?? {}).filter((name) => name !== '__compat');

/** Whether a version in the data, such as `17.4`, `≤79`, `preview` or `false`, is no later than `oldest`. */
function isReachedBy(version, oldest) {
  const number = /[\d.]+/.exec(version)?.[0];
  return number !== undefined && number.localeCompare(oldest, 'en', { numeric: true }) <= 0;
}

/**
 * The browsers whose oldest supported version lacks a feature. A partial implementation counts as having it, and so
 * does a prefixed one if `prefixes` has its prefix.
 */
export function browsersWithout(id, prefixes = []) {
  const { support } = nodeAt(id).__compat;
  const isUsable = ({ flags, prefix, alternative_name: otherName }) =>
    !flags && !otherName && (!prefix || prefixes.includes(prefix));
  const hasFeature = (browser, oldest) =>
    [support[browser]]
      .flat()
      .filter(isUsable)
      .some(
        ({ version_added: added, version_removed: removed }) =>
          isReachedBy(added, oldest) && !isReachedBy(removed, oldest),
      );
  return Object.keys(oldestVersions).filter((browser) => !hasFeature(browser, oldestVersions[browser]));
}
