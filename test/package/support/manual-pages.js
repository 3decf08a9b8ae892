import { readdirSync } from 'node:fs';

/** The reference is generated, and the framework pages quote apps that their own compilers and tests check. */
const checkedElsewhere = /^(api|vue|svelte|angular|react|server-rendering)\.md$/;

/** The pages whose TypeScript examples are whole programs, as paths from the project's root. */
export function pagesWithExamples() {
  const names = readdirSync(new URL('../../../docs', import.meta.url));
  const pages = names.filter((name) => name.endsWith('.md') && !checkedElsewhere.test(name));
  return ['README.md', ...pages.map((name) => `docs/${name}`)];
}
