import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/ that each one builds on. What those may import, it may import too. */
const buildsOn = {
  slot: [],
  host: ['slot'],
  popup: ['host'],
  show: ['popup'],
  presets: ['show'],
  pages: ['show'],
  mvvm: [],
  services: ['presets', 'pages', 'mvvm'],
  testing: ['mvvm'],
  frameworks: ['show', 'mvvm'],
};
const folders = Object.keys(buildsOn);
const reachableFrom = (folder) => [folder, ...buildsOn[folder].flatMap(reachableFrom)];

/** These run with no DOM. From the folders listed before them they may take types, which leave no trace. */
const typesOnly = ['mvvm', 'testing'];

function importRules(folder) {
  const patterns = folders
    .filter((other) => !reachableFrom(folder).includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      allowTypeImports: typesOnly.includes(folder) && folders.indexOf(other) < folders.indexOf(folder),
      message: `src/${folder} does not build on src/${other}.`,
    }));
  patterns.push({ regex: '^(\\.\\./)+(index|elements|cdn)\\.js$', message: 'Import the module, not an entry point.' });
  if (folder === 'slot' || typesOnly.includes(folder)) {
    patterns.push({ regex: '^(lit|@floating-ui)(/|$)', allowTypeImports: true, message: `src/${folder} has no DOM.` });
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/dist-server/', '**/.angular/']),
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // The DOM makes custom elements, by tag name, so no constructor is in sight.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  folders.map(importRules),
  { files: ['demo/**', 'test/**', 'tools/{bench,browser,runner}/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['test/**'],
    ignores: ['test/{frameworks,node,package}/**'],
    languageOptions: { globals: globals.mocha },
  },
  { files: ['*.mjs', 'test/{frameworks,node,package}/**', 'tools/**'], languageOptions: { globals: globals.node } },
);
