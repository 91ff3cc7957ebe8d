import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['{apps,libs,migrations}/**/*.ts'];
const TESTS = ['**/*.spec.ts', 'test/**'];

export default defineConfig(
  { ignores: ['dist', 'coverage', 'data', '.cache', 'examples/web/src/schema.d.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  { files: TESTS, languageOptions: { globals: globals.jest } },
  {
    files: SOURCE,
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // DTOs and requests are classes only to carry their fields' metadata. A plain object will do.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
    },
  },
  {
    files: ['libs/domain/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "NewExpression[callee.name='Date'][arguments.length=0]",
          "MemberExpression[property.name='now'][object.name=/^(Date|DateTime|performance)$/]",
        ].map((selector) => ({ selector, message: 'The domain has no clock: pass the time in.' })),
      ],
    },
  },
);
