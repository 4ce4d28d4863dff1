import type { Compiler, Configuration } from 'webpack';
import { canonical, monorepoOf, type Options, report } from 'm4-project';
import { installedVersion, isBefore, isTooOld, requireVersion } from '../versions.ts';
import { applyToWebpack } from '../webpack/webpack.ts';
import { admitStyleSheets, aliasResources, appFolder, phase, toolFor, usesTurbopack } from './internals.ts';
import { checkRawFiles, routesWithDirectives, watchRawFiles } from './raw-files.ts';
import { placesOf, refuseRoutes, watchRoutes } from './routes.ts';
import { loadSides, refuseBrokenConfig } from './sides.ts';
import { turbopackConfig } from './turbopack.ts';
import { startTypeCheck } from './type-check.ts';

/** The parts of Next's config that we read or add to. */
export interface NextConfig {
  pageExtensions?: string[];
  outputFileTracingRoot?: string;
  turbopack?: { root?: string; rules?: Record<string, unknown>; ignoreIssue?: object[] };
  webpack?: ((config: Configuration, context: { isServer: boolean }) => Configuration) | null;
  typescript?: { tsconfigPath?: string; ignoreBuildErrors?: boolean };
  compiler?: { runAfterProductionCompile?: (facts: unknown) => Promise<void> };
}

type Exported = NextConfig | Promise<NextConfig> | ((...args: unknown[]) => NextConfig | Promise<NextConfig>);

const CONSOLE = { info: (message: string) => console.log(message), warn: (message: string) => console.warn(message) };

function webpackHook(options: Options, theirs: NextConfig['webpack']): NextConfig['webpack'] {
  function apply(compiler: Compiler, isServer: boolean): void {
    if ('rspack' in compiler) throw new Error('unplugin-m4/next works with Turbopack and webpack, and not with Rspack');
    // The types are written once, and not by each of Next's compilers.
    aliasResources(compiler, applyToWebpack(compiler, { ...options, dts: false }, toolFor(isServer)));
    admitStyleSheets(compiler);
  }
  return (given, context) => {
    const config = theirs?.(given, context) ?? given;
    (config.plugins ??= []).push({ apply: (compiler: Compiler) => apply(compiler, context.isServer) });
    return config;
  };
}

export function withM4(options: Options, config: Exported, app = canonical(appFolder())): Exported {
  const wrap = (plain: NextConfig) => withM4(options, plain, app) as NextConfig;
  if (typeof config === 'function') return async (...args) => wrap(await config(...args));
  if (config instanceof Promise) return config.then(wrap);

  const version = installedVersion('next', app);
  if (usesTurbopack()) requireVersion('Next', version, 'Only Turbopack needs that: build with webpack instead.');
  const sides = loadSides(options, app);
  const project = sides.server;
  refuseBrokenConfig(sides);
  const places = placesOf(app, config.pageExtensions);
  if (phase()) refuseRoutes(project, places);
  // `ignoreIssue` came with 16.2.
  const canExcuse = usesTurbopack() && !isBefore(version ?? '16.2', '16.2');
  const excused = canExcuse ? routesWithDirectives(project, places) : undefined;
  const types = phase() && startTypeCheck(project, options, app, config);
  if (phase() === 'dev') {
    watchRoutes(project, places);
    watchRawFiles(project.fork(), app, places, excused);
  }

  async function runAfterProductionCompile(facts: unknown): Promise<void> {
    report(await checkRawFiles(project, places), CONSOLE);
    report(await types!.finish(), CONSOLE);
    await (config as NextConfig).compiler?.runAfterProductionCompile?.(facts);
  }
  const top = canonical(config.turbopack?.root ?? config.outputFileTracingRoot ?? monorepoOf(app));
  const turbopack = turbopackConfig({ sides, options, app, top, excused }, config.turbopack);
  return {
    ...config,
    ...(types?.typescript && { typescript: types.typescript }),
    ...(phase() === 'build' && { compiler: { ...config.compiler, runAfterProductionCompile } }),
    // An older Next would warn of each rule, also under webpack.
    ...(!isTooOld('Next', version) && { turbopack }),
    webpack: webpackHook(options, config.webpack),
  };
}
