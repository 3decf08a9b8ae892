import { fileURLToPath } from 'node:url';

/** `title` heads the app's section of the manual. `server` gives Node's arguments to serve its production build. */
const apps = [
  { name: 'next', title: 'Next', server: (host) => ['node_modules/next/dist/bin/next', 'start', '--hostname', host] },
  { name: 'nuxt', title: 'Nuxt', server: () => ['.output/server/index.mjs'] },
  { name: 'sveltekit', title: 'SvelteKit', server: () => ['build/index.js'] },
].map((app) => ({ ...app, folder: fileURLToPath(new URL(app.name, import.meta.url)) }));

/** The environment for installing, building and serving. SvelteKit has no telemetry. */
export const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };

/** The apps named by the `SSR` environment variable; all when it is unset. */
export function chosenApps() {
  if (!process.env.SSR) return apps;
  return process.env.SSR.split(',').map((name) => {
    const app = apps.find((app) => app.name === name.trim().toLowerCase());
    if (!app) throw new Error(`SSR names "${name}". Choose from ${apps.map((app) => app.name).join(', ')}.`);
    return app;
  });
}
