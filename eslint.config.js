import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'coverage', 'perf/out'] },
  js.configs.recommended,
  // Prettier writes every semicolon, and may start a line with a bracket.
  { rules: { 'no-unexpected-multiline': 'off' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['spec/**/*.js'], languageOptions: { globals: globals.jest }, rules: { 'no-sparse-arrays': 'off' } },
  { files: ['spec/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['lib/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Errors from users' callbacks and signals pass through as they are, whatever their type.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
      '@typescript-eslint/triple-slash-reference': ['error', { lib: 'always' }],
    },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/node/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
);
