import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, windowsPaths } from './find-program.js';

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

/** Puppeteer's launch options for `CHROME_PATH`, else an installed browser, else the one from npm. */
export async function findChromium() {
  const executablePath = process.env.CHROME_PATH || findProgram(installed);
  if (!executablePath) return unpackChromium();
  // Chromium refuses to start its sandbox as root.
  return { executablePath, args: process.getuid?.() === 0 ? ['--no-sandbox'] : [] };
}

async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();

  // A bare machine lacks NSS and fonts. The package has both, but sets them up by itself only on AWS Lambda.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const libraries = join(await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))), 'lib');
  // Its own font list assumes /tmp, and a page with no font crashes.
  const fonts = join(tmpdir(), 'fonts');
  const fontList = join(fonts, 'tests.conf');
  await writeFile(fontList, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
  const env = {
    ...process.env,
    FONTCONFIG_FILE: fontList,
    LD_LIBRARY_PATH: [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  // This build comes without the sandbox's helper program.
  return { executablePath, env, headless: 'shell', args: ['--no-sandbox', '--no-zygote'] };
}
