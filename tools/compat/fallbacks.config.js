// Web Test Runner's config for the main tests in Chromium with every newer feature hidden, so that the fallbacks run.
import config from '../../web-test-runner.config.mjs';
import { Launcher } from '../runner/launcher.js';
import { hideFeatures } from './hide-features.js';
import { newerFeatures } from './newer-features.js';

const hiddenIds = newerFeatures.flatMap(({ ids, whyNotHidden }) => (whyNotHidden ? [] : ids));
const scriptPath = '/hide-newer-features.js';
// The global lets a test check that all of this has happened.
const script = `(${hideFeatures})(globalThis.hiddenFeatureIds = ${JSON.stringify(hiddenIds)});`;

/** Puts the script first in every page, those in frames too. */
const hidingPlugin = {
  name: 'hide-newer-features',
  serve: ({ path }) => (path === scriptPath ? script : undefined),
  transform({ response, body }) {
    return response.is('html') ? body.replace('<head>', `<head><script src="${scriptPath}"></script>`) : undefined;
  },
};

export default {
  ...config,
  files: [...config.files, 'test/**/hidden-features.check.js'],
  browsers: [new Launcher('chromium', config.browsers[0].concurrency)],
  plugins: [...config.plugins, hidingPlugin],
};
