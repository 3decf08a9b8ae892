import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const entry = import.meta.resolve('@sparticuz/chromium');
const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, entry));

/** A bare machine lacks NSS and fonts. The package has both, but sets them up by itself only on AWS Lambda. */
const archives = ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br'];

async function inflateInto(folder) {
  const { inflate } = await import(new URL('lambdafs.js', entry));
  // `inflate` always writes to the temporary folder, which it looks up before it returns.
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  const inflating = archives.map((name) => inflate(inPackage(`bin/${name}`)));
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;
  await Promise.all(inflating);
  // The package's own font list assumes /tmp, and a page with no font crashes.
  await writeFile(
    join(folder, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
}

/** The folder gets its name only once it is complete, so no other process can start a half-written browser. */
async function unpack() {
  const { version } = JSON.parse(await readFile(inPackage('package.json'), 'utf8'));
  const folder = fileURLToPath(new URL(`../../node_modules/.cache/chromium-${version}`, import.meta.url));
  if (existsSync(folder)) return folder;
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(`${folder}-`);
  try {
    await inflateInto(scratch);
    await rename(scratch, folder);
  } catch (error) {
    await rm(scratch, { recursive: true, force: true });
    // If the folder exists now, another process finished first.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

let unpacking;

/** Puppeteer's launch options for the Chromium that npm installed, which runs only on Linux. */
export async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH.');
  }
  const folder = await (unpacking ??= unpack());
  const env = {
    ...process.env,
    FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    LD_LIBRARY_PATH: [join(folder, 'al2023/lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  // This build comes without the sandbox's helper program.
  return { executablePath: join(folder, 'chromium'), env, headless: 'shell', args: ['--no-sandbox', '--no-zygote'] };
}
