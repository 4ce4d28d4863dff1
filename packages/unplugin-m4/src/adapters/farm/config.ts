import type { ResolvedUserConfig } from '@farmfe/core';
import type { Project, Tool } from 'm4-project';

type Compilation = NonNullable<ResolvedUserConfig['compilation']>;

// Rust's regular expressions have no lookaround, so "a file name with no .m4 part" has to be spelled out.
const OTHER = String.raw`[^./\\]`;
const NOT_M4 = String.raw`(?:[^m./\\]${OTHER}*|m(?:[^4./\\]${OTHER}*|4${OTHER}+)?)?`;
const PLAIN_FILE = String.raw`(?:.*[/\\])?${OTHER}*(?:\.${NOT_M4})*$`;

/** By `targetEnv`, once Farm has reduced it to one of a few. A plain `library` may be for either side. */
const SSR_BY_TARGET: Record<string, boolean | undefined> = {
  node: true,
  'library-node': true,
  browser: false,
  'library-browser': false,
};

const KEPT_MODE = 'unplugin-m4.mode';

/** When `.env` is edited, Farm restarts its server from the resolved `compilation`, and forgets `--mode`. So it is kept there. */
function modeOf({ envMode, compilation }: ResolvedUserConfig): string {
  compilation!.custom = { [KEPT_MODE]: envMode!, ...compilation!.custom };
  return compilation!.custom[KEPT_MODE];
}

export const toolOf = (config: ResolvedUserConfig): Tool => ({
  kind: 'bundler',
  name: 'Farm',
  mode: modeOf(config),
  modeFlag: '--mode',
  ssr: SSR_BY_TARGET[config.compilation!.output!.targetEnv!],
  dev: config.compilation!.mode === 'development',
});

/**
 * Keeps Farm's persistent cache from going stale. Farm skips loading a module whose timestamp is unchanged, and never
 * looks again at an "immutable" one from a package. With both ruled out, it compares the expanded text, which is exact.
 */
export function keepCacheFresh(compilation: Compilation, project: Project): void {
  const { persistentCache: cache, partialBundling } = compilation;
  const immutableModules = (partialBundling?.immutableModules ?? ['node_modules']).map((pattern) =>
    /^!|\$$/.test(pattern) ? pattern : `(?:${pattern})${PLAIN_FILE}`,
  );
  compilation.partialBundling = { ...partialBundling, immutableModules };
  if (typeof cache !== 'object') return;
  cache.moduleCacheKeyStrategy = { ...cache.moduleCacheKeyStrategy, timestamp: false };
  // `include` and `directives` may select a package's file whose name does not show it.
  if (!project.selectsByName || project.options.directives !== undefined)
    cache.envs = { ...cache.envs, 'unplugin-m4': project.fingerprint };
}

/** Farm tells a CSS module by its name. Whatever pattern does that is made to accept a `.m4` at the end. */
export function admitCssModules(compilation: Compilation): void {
  const { css } = compilation;
  if (css?.modules === null) return;
  const paths = css?.modules?.paths ?? [String.raw`\.module\.(css|less|sass|scss)$`];
  const widened = paths.map((pattern) => pattern.replace(/\$$/, () => String.raw`(?:\.m4)?$`));
  compilation.css = { ...css, modules: { ...css?.modules, paths: widened } };
}
