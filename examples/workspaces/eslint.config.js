import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default typescript.config({
  files: ['**/*.ts', '**/*.tsx'],
  extends: [js.configs.recommended, typescript.configs.strictTypeChecked],
  languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
  rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
});
