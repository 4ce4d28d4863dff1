/**
 * Everything that is slow to load, loaded on first use, so that a build with no m4 file pays for none of it. The loads
 * are synchronous because `compile` is. The build supplies `require`.
 */

/* @__NO_SIDE_EFFECTS__ */
export function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

export const engine = once<typeof import('m4-project/engine')>(() => require('m4-project/engine'));
export const jiti = once<typeof import('jiti')>(() => require('jiti'));
export const picomatch = once<typeof import('picomatch')>(() => require('picomatch'));
export const resolveExports = once<typeof import('resolve.exports')>(() => require('resolve.exports'));
export const mapCodec = once<typeof import('@jridgewell/sourcemap-codec')>(() =>
  require('@jridgewell/sourcemap-codec'),
);
export const jsTokens = once<typeof import('js-tokens').default>(() => require('js-tokens'));
export const dotenvExpand = once<typeof import('dotenv-expand')>(() => require('dotenv-expand'));
export const crypto = once<typeof import('node:crypto')>(() => require('node:crypto'));

/** A short hash, for cache keys and file names. */
export const digest = (text: string): string => crypto().createHash('sha256').update(text).digest('hex').slice(0, 16);
