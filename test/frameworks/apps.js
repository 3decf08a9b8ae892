import { fileURLToPath } from 'node:url';

const apps = [
  { name: 'vue', hasRouter: true, hasServer: true, hasLiveProps: true },
  { name: 'svelte', hasRouter: false, hasServer: true, hasLiveProps: true },
  { name: 'angular', hasRouter: true, hasServer: false },
  { name: 'react', hasRouter: false, hasServer: true },
].map((app) => ({ ...app, folder: fileURLToPath(new URL(`../../demo/${app.name}`, import.meta.url)) }));

/** The apps named by the `FRAMEWORKS` environment variable; all when it is unset. */
export function chosenApps() {
  if (!process.env.FRAMEWORKS) return apps;
  return process.env.FRAMEWORKS.split(',').map((name) => {
    const app = apps.find((app) => app.name === name.trim().toLowerCase());
    if (!app) throw new Error(`FRAMEWORKS names "${name}". Choose from ${apps.map((app) => app.name).join(', ')}.`);
    return app;
  });
}
