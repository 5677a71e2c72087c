import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist', '**/generated', 'docs/api'] },
  js.configs.recommended,
  ts.configs.strict,
  // The type checker knows the globals of each file.
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  // The site sees what an application sees, in types too.
  { files: ['site/**'], rules: { 'no-restricted-imports': ['error', { patterns: ['@polyfactor/*'] }] } },
  // AssemblyScript's literals have 64 bits.
  { files: ['packages/core/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  {
    files: ['src/**/*.ts', 'packages/*/src/**/*.ts', 'site/src/**/*.ts'],
    ignores: ['**/*.test.ts', '**/*.fixture.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
