import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way. Each folder is kept from those that are named beside it. */
const FULL = ['elements', 'triggers', 'playback', 'numbers', 'tables', 'page'];
const OUT_OF_REACH = {
  mini: FULL,
  common: ['mini', ...FULL],
  'common/plays': ['mini', ...FULL, 'values'],
  'common/values': ['mini', ...FULL, 'plays'],
  page: ['mini', 'elements', 'triggers', 'playback', 'numbers', 'tables', 'plays', 'values'],
  elements: ['mini'],
  tables: ['mini', 'elements', 'triggers', 'playback', 'numbers'],
  numbers: ['mini', 'elements', 'triggers', 'playback'],
  triggers: ['mini', 'elements', 'playback', 'plays'],
  playback: ['mini', 'elements', 'triggers', 'values'],
  'playback/schedule': ['mini', 'elements', 'triggers', 'values', 'lifecycle'],
  'playback/paint': ['mini', 'elements', 'triggers', 'values', 'lifecycle', 'schedule'],
  'playback/inspect': ['mini', 'elements', 'triggers', 'values', 'lifecycle', 'schedule', 'paint'],
};
/** The full build's files outside those folders. */
const FULL_ENTRIES = ['src/{index,elements}.ts', 'src/scripts/full.ts', 'src/types/full/*.ts'];

const keepFrom = (files, folders) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `/(${folders.join('|')})/`, message: 'See docs/architecture.md.' }] },
    ],
  },
});

const directionRules = [
  keepFrom(FULL_ENTRIES, ['mini']),
  ...Object.entries(OUT_OF_REACH).map(([folder, others]) =>
    keepFrom([`src/${folder}/**/*.ts`], others),
  ),
];

const pathOf = (importer, source) => resolve(dirname(importer), source.replace(/\.js$/, '.ts'));

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from|import) ?\(?'(\..+?)'/g)].map(([, source]) =>
    pathOf(file, source),
  );

/** No two files import each other, types included. */
const noMutualImports = {
  create: (context) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'({ source }) {
      const other = pathOf(context.filename, source.value);
      if (existsSync(other) && importsOf(other).includes(context.filename))
        context.report({ node: source, message: 'That file imports this one.' });
    },
  }),
};

export default defineConfig(
  globalIgnores(['**/dist', 'coverage']),
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    plugins: { local: { rules: { 'no-mutual-imports': noMutualImports } } },
    rules: {
      'local/no-mutual-imports': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > :matches(AssignmentExpression, UpdateExpression)',
          message: 'Give a change of state a statement of its own.',
        },
      ],
    },
  },
  directionRules,
  {
    // Typings merge into the interfaces and namespaces in which frameworks look up tags.
    files: ['src/types/**/*.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
    },
  },
  {
    // Scripts that drive a browser hold code for both sides.
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...globals.mocha },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
);
