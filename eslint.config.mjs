import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way. Each folder is kept from those that are named beside it. */
const OUT_OF_REACH = {
  mini: ['elements', 'triggers', 'playback', 'numbers', 'tables'],
  common: ['mini', 'elements', 'triggers', 'playback', 'numbers', 'tables'],
  tables: ['elements', 'triggers', 'playback', 'numbers'],
  numbers: ['elements', 'triggers', 'playback'],
  triggers: ['elements', 'playback'],
  playback: ['elements', 'triggers'],
  'playback/schedule': ['elements', 'triggers', 'lifecycle'],
  'playback/paint': ['elements', 'triggers', 'lifecycle', 'schedule'],
  'playback/inspect': ['elements', 'triggers', 'lifecycle', 'schedule', 'paint'],
};

const directionRules = Object.entries(OUT_OF_REACH).map(([folder, others]) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `/(${others.join('|')})/`, message: 'See docs/architecture.md.' }] },
    ],
  },
}));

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
