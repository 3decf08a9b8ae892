import type { Class } from './container.js';
import type { ViewModel } from './view-model.js';

/** View models by the name of their route. */
export type Routes = Readonly<Record<string, Class<ViewModel>>>;

/** The view model that a route names. Slashes around the name do not matter. */
export function routeTo(routes: Routes, route: string): Class<ViewModel> {
  const trim = (name: string) => name.trim().replace(/^\/+|\/+$/g, '');
  const found = Object.entries(routes).find(([name]) => trim(name) === trim(route));
  if (found) return found[1];
  throw new Error(
    `There is no route "${route}". Add it to \`routes\`, which has: ${Object.keys(routes).join(', ') || 'none'}.`,
  );
}
