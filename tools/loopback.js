import getPort from 'get-port';

/** Given `localhost` or `127.0.0.1`, Web Dev Server listens on every interface. This spelling binds loopback only. */
export const loopbackHostname = '127.1';

/** A loopback port that nothing listens on: `preferred` if that is free, else any. */
export function freePort(preferred) {
  return getPort({ host: '127.0.0.1', port: preferred });
}
