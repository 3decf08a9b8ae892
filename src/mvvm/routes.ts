import { describe } from '../shared/errors.js';
import { checkClass } from './checks.js';
import type { Class } from './container.js';
import type { DataOf, ViewModel } from './view-model.js';

/** View models by the name of their route. */
export type Routes = Readonly<Record<string, Class<ViewModel>>>;

/** A route's name without the slashes around it. */
export type RouteName<Name> = Name extends `/${infer Rest}` | `${infer Rest}/` ? RouteName<Rest> : Name;

/** The view model that `R` has for the route `Name`: `never` if it has none, and `unknown` if either is not known. */
export type RouteTarget<R, Name> = string extends keyof R
  ? unknown
  : string extends Name
    ? unknown
    : {
        [Key in keyof R]: RouteName<Key> extends RouteName<Name>
          ? R[Key] extends Class<infer VM>
            ? VM
            : never
          : never;
      }[keyof R];

/** The arguments after the name in `goToAsync`: the data that the route's view model takes. */
export type RouteArguments<VM> = [VM] extends [never]
  ? [noSuchRoute: never]
  : unknown extends VM
    ? [data?: unknown]
    : undefined extends DataOf<VM>
      ? [data?: DataOf<VM>]
      : [data: DataOf<VM>];

/** @internal Throws unless each route leads to a class. */
export function checkRoutes(routes: Routes): void {
  for (const [name, type] of Object.entries(routes)) checkClass(`The view model of the route "${name}"`, type);
}

/** @internal The view model that a route names. Slashes around the name do not matter. */
export function routeTo(routes: Routes, route: unknown): Class<ViewModel> {
  const trim = (name: string) => name.trim().replace(/^\/+|\/+$/g, '');
  const found = typeof route === 'string' && Object.entries(routes).find(([name]) => trim(name) === trim(route));
  if (found) return found[1];
  const names = Object.keys(routes).join(', ') || 'none';
  throw new TypeError(`There is no route ${describe(route)}. Add it to \`routes\`, which has: ${names}.`);
}
