import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { findProgram } from './find-program.js';
import { freePort } from '../loopback.js';
import { request, WebDriverDriver } from './webdriver-driver.js';

const screenWidth = 1920;
const screenHeight = 1200;

class WebKitDriver extends WebDriverDriver {
  supports = {
    otherButtons: false,
    touch: false,
    touchScroll: false,
    keyRepeat: true,
    viewport: true,
    media: false,
    gc: false,
    cdp: false,
  };
  #stop;

  constructor(sessionUrl, stop) {
    super(sessionUrl);
    this.#stop = stop;
  }

  /** In a new window, so that no history is handed on. */
  async reset() {
    await this.send('DELETE', '/actions');
    const { handle } = await this.send('POST', '/window/new', { type: 'window' });
    await this.send('DELETE', '/window');
    await this.send('POST', '/window', { handle });
    await this.#takeFocus();
    await super.reset();
  }

  /**
   * With no window manager, X focuses whatever is under its own pointer, which rests at the centre of the screen.
   * The toolbar goes there, so that the page never sees that pointer.
   */
  async #takeFocus() {
    await this.send('POST', '/window/rect', { x: screenWidth / 2 - 1, y: screenHeight / 2 - 1 });
    await this.evaluate(() => document.hasFocus() || new Promise((resolve) => (onfocus = () => resolve())));
  }

  close() {
    return super.close().finally(this.#stop);
  }
}

export async function openWebKit() {
  if (!findProgram(['WebKitWebDriver']) || !findProgram(['Xvfb'])) {
    throw new Error('WebKit needs WebKitWebDriver and Xvfb. On Debian, install webkit2gtk-driver and xvfb.');
  }
  const children = [];
  const stop = () => {
    process.off('exit', stop);
    for (const child of children) child.kill();
  };
  process.on('exit', stop);

  try {
    // Xvfb picks a free display, and writes its number once it is ready.
    const screen = spawn(
      'Xvfb',
      ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${screenWidth}x${screenHeight}x24`],
      {
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    children.push(screen);
    const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(20_000) });

    const port = await freePort();
    const env = {
      ...process.env,
      DISPLAY: `:${Number(display)}`,
      GDK_BACKEND: 'x11',
      // GTK reads its settings from the gtk-3.0 folder there.
      XDG_CONFIG_HOME: fileURLToPath(new URL('.', import.meta.url)),
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
    };
    children.push(spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' }));
    const origin = `http://127.0.0.1:${port}`;
    await untilListening(origin);

    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
    return new WebKitDriver(`${origin}/session/${sessionId}`, stop);
  } catch (error) {
    stop();
    throw error;
  }
}

/** The driver prints nothing when it is ready, so asking is the only way to know. */
async function untilListening(origin) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    try {
      return await request('GET', `${origin}/status`);
    } catch (cause) {
      if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.', { cause });
      await setTimeout(20);
    }
  }
}
