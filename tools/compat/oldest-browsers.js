import { readFileSync } from 'node:fs';

const { browserslist } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

function parseQuery(query) {
  const [, name, version] = /^(chrome|firefox|safari) >= ([\d.]+)$/.exec(query) ?? [];
  if (!name) throw new Error(`The browserslist in package.json has "${query}". Write it like "safari >= 17".`);
  return [name, version];
}

/**
 * The oldest version that we support of each browser, from `browserslist` in package.json.
 * @type {{ chrome: string, firefox: string, safari: string }}
 */
export const oldestBrowsers = Object.fromEntries(browserslist.map(parseQuery));

/** The same, as esbuild's `target` takes them. */
export const buildTargets = Object.entries(oldestBrowsers).map(([name, version]) => name + version);
