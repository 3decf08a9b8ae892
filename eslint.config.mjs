import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { globalsRules, maskedDocumentSyntax } from './tools/compat/eslint-globals.js';

/** Shorthands that make a reader work a line out. */
const plainCode = {
  curly: ['error', 'multi-line'],
  eqeqeq: 'error',
  'no-implicit-coercion': 'error',
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-restricted-syntax': [
    'error',
    {
      selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
      message: 'Assign on a line of its own.',
    },
    { selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]', message: 'Declare one a line.' },
    {
      selector: 'AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]',
      message: 'Assign one a line.',
    },
    {
      selector: 'ArrowFunctionExpression > LogicalExpression.body[left.property.name=aborted]',
      message: 'Write an `if`.',
    },
    maskedDocumentSyntax,
  ],
};

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/dist-server/',
    '**/.angular/',
    '**/.{next,nuxt,output,svelte-kit}/',
    '**/next-env.d.ts',
    'test/ssr/sveltekit/build/',
  ]),
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      ...plainCode,
      ...globalsRules,
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // The DOM makes custom elements, by tag name, so no constructor is in sight.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // A cause is often the user's own, and is passed on untouched.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['src/**/globals.ts'], rules: { 'no-restricted-properties': 'off' } },

  {
    files: ['demo/**', 'test/**', 'tools/{bench,browser,compat,runner}/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**'],
    ignores: ['test/{frameworks,node,package,ssr}/**'],
    languageOptions: { globals: globals.mocha },
  },
  {
    files: ['*.mjs', 'demo/server/**', 'test/{frameworks,node,package,ssr}/**', 'tools/**'],
    languageOptions: { globals: globals.node },
  },
);
