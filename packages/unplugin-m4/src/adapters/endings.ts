/** For bundlers whose rules are matched natively, and so need one for each language that an m4 file may expand to. */
import { aliasOf } from '../core/ids.ts';

const withDots = (names: string) => names.split(' ').map((name) => `.${name}`);

export const SCRIPT_ENDINGS = withDots('js jsx mjs cjs ts tsx mts cts');
const STYLE_ENDINGS = withDots('css pcss postcss scss sass less styl stylus sss');

/** The parts of a name that an alias keeps at its end, as `aliasOf` says. */
const QUALIFIED = ['.server', '.client', '.remote', '.svelte', '.module']
  .flatMap((part) => [...SCRIPT_ENDINGS, ...STYLE_ENDINGS, '.vue'].map((ending) => part + ending))
  .filter((ending) => aliasOf(`a${ending}.m4`).endsWith(ending));

/** An ending comes before any other that it ends with. */
export const COMMON_ENDINGS = [
  ...QUALIFIED,
  ...SCRIPT_ENDINGS,
  ...STYLE_ENDINGS,
  ...withDots('json json5 jsonc yaml yml toml xml csv txt md mdx html htm svg vue svelte graphql gql glsl wgsl'),
];

/** Matches `a.ts.m4` for `.ts`. */
export const patternOf = (ending: string): RegExp => new RegExp(`${ending.replaceAll('.', '\\.')}\\.m4$`);
