import { startDevServer } from '@web/dev-server';
import { loopbackHostname } from './loopback.js';

/** By itself Web Dev Server also gives out hidden files, such as .git/, and under this name those above its root. */
const outsideRoot = '__wds-outside-root__';

function publicFilesOnly(only) {
  return (context, next) => {
    const names = decodeURIComponent(context.path).split(/[/\\]/).slice(1);
    const isPrivate = names.some((name) => name.startsWith('.') || name === outsideRoot);
    const isListed = !only || only.includes(names[0] || 'index.html');
    // A request that is not passed on is answered with 404.
    return isListed && !isPrivate ? next() : undefined;
  };
}

/**
 * Serves a folder on loopback, or `only` some of its top-level names. With no `port`, any free one is used.
 * @returns {Promise<{ url: string, close: () => Promise<unknown> }>}
 */
export async function serveFolder(rootDir, { only, port = 0 } = {}) {
  const devServer = await startDevServer({
    config: {
      rootDir,
      port,
      hostname: loopbackHostname,
      middleware: [publicFilesOnly(only)],
      injectWebSocket: false,
      disableFileWatcher: true,
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    logStartMessage: false,
  });
  const { address, port: boundPort } = devServer.server.address();
  return { url: `http://${address}:${boundPort}/`, close: () => devServer.stop() };
}
