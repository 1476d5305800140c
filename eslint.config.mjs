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
  },
  directionRules,
  {
    // Scripts that drive a browser hold code for both sides.
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...globals.mocha },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
);
