import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The parts of lib, lowest first. Each may import from those before it, and from no other. */
const LAYERS = [
  ['types.ts', 'pipe-steps.ts', 'engine/built-ins.ts', 'engine/errors.ts', 'version.generated.ts'],
  ['engine/checks.ts', 'engine/options.ts', 'engine/arity.ts'],
  ['engine/model'],
  ['engine/cursors'],
  ['engine/loops'],
  ['engine/define'],
  ['keys'],
  ['edit'],
  ['aggregates'],
  ['sources'],
  ['terminals'],
  ['stages'],
  ['operations.ts'],
  ['seq.ts', 'methods.generated.ts', 'pipe.ts', 'configure.ts'],
  ['index.ts', 'fused'],
  ['internal.generated.ts'],
  ['async'],
  ['node'],
  ['plugin'],
].map((paths) => paths.map((path) => `lib/${path}`));

const upwardImports = LAYERS.slice(0, -1).map((target, layer) => ({ target, from: LAYERS.slice(layer + 1).flat() }));

export default defineConfig(
  { ignores: ['dist', 'coverage', 'perf/out', 'docs/site/out', 'spec/package/scratch'] },
  js.configs.recommended,
  // Prettier writes every semicolon, and may start a line with a bracket.
  { rules: { 'no-unexpected-multiline': 'off' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['docs/site/playground/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['spec/**/*.js'], languageOptions: { globals: globals.jest }, rules: { 'no-sparse-arrays': 'off' } },
  { files: ['spec/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['lib/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { zones: upwardImports }],
      // Errors from users' callbacks and signals pass through as they are, whatever their type.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
      '@typescript-eslint/triple-slash-reference': ['error', { lib: 'always' }],
    },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/async/**', 'lib/plugin/**', 'lib/node/decoding/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ThrowStatement > NewExpression[callee.name=/Error$/]',
          message: 'Use errorOf, so that the stack reaches the caller.',
        },
      ],
    },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/node/**', 'lib/plugin/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
);
