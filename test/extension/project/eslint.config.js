import js from '@eslint/js';
import ts from 'typescript-eslint';
import m4 from 'unplugin-m4/eslint';

export default [{ ignores: ['dist/'] }, js.configs.recommended, ...ts.configs.recommended, ...m4.configs.recommended];
