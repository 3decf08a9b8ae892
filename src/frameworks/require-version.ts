// Each adapter imports its framework as a namespace. A named import that an old version lacks would stop the module
// from loading, before it could say what is wrong.

/** The error for a framework that is older than its adapter needs. `found` is what the app has. */
export function tooOld(framework: string, oldest: string, found: string): Error {
  return new Error(
    `awaitable-popup/${framework.toLowerCase()} needs ${framework} ${oldest} or later, and this app has ${found}. ` +
      `Upgrade ${framework}, or use the tags and functions of "awaitable-popup", which work in any version.`,
  );
}

/** Throws if `version` is older than `oldest`. */
export function requireVersion(framework: string, oldest: string, version: string): void {
  // A build from a framework's own main branch is numbered 0.0.0.
  const isOlder = !version.startsWith('0.0.0') && version.localeCompare(oldest, 'en', { numeric: true }) < 0;
  if (isOlder) throw tooOld(framework, oldest, `${framework} ${version}`);
}
