import { findProgram, windowsPaths } from './find-program.js';

const installed = [
  'firefox',
  'firefox-esr',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  ...windowsPaths('Mozilla Firefox/firefox.exe'),
];

/** `FIREFOX_PATH`, else the path of an installed Firefox, if there is one. */
export const firefoxPath = () => process.env.FIREFOX_PATH || findProgram(installed);
