/** Libraries that few builds need, loaded on first use. */
import { once } from 'm4-project';

export const remapping = once<typeof import('@jridgewell/remapping').default>(() => require('@jridgewell/remapping'));
export const cssTokenizer = once<typeof import('@csstools/css-tokenizer')>(() => require('@csstools/css-tokenizer'));
export const getTsconfig = once<typeof import('get-tsconfig')>(() => require('get-tsconfig'));
export const jsonc = once<typeof import('jsonc-parser')>(() => require('jsonc-parser'));
