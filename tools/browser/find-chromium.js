import { findProgram, windowsPaths } from './find-program.js';
import { unpackChromium } from './unpack-chromium.js';

const installed = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...windowsPaths('Google/Chrome/Application/chrome.exe'),
  ...windowsPaths('Chromium/Application/chrome.exe'),
  ...windowsPaths('Microsoft/Edge/Application/msedge.exe'),
];

/** `CHROME_PATH`, else the path of an installed Chrome, Chromium or Edge, if there is one. */
export const chromiumPath = () => process.env.CHROME_PATH || findProgram(installed);

/** Puppeteer's launch options for that browser. With none, or with `CHROME_PATH=npm`, they are for the one from npm. */
export async function findChromium() {
  const executablePath = chromiumPath() ?? 'npm';
  if (executablePath === 'npm') return unpackChromium();
  // Chromium refuses to start its sandbox as root.
  return { executablePath, args: process.getuid?.() === 0 ? ['--no-sandbox'] : [] };
}
