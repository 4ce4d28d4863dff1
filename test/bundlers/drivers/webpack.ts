import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { rspack } from '@rspack/core';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import m4ForRspack from 'unplugin-m4/rspack';
import m4ForWebpack from 'unplugin-m4/webpack';
import webpack from 'webpack';
import { optionsOf } from '../harness/driver.ts';

const { resolve } = createRequire(import.meta.url);

export const LACKS = { sassImportDirectives: 'Sass reads its imports from the disk' };

/** An entry for a rule's `use`. The projects lie in a temporary folder, and have no loaders installed. */
export const loader = (name, options?) => ({ loader: resolve(name), options });

/**
 * By default its worker ends after half a second's rest, and is slow to start again. Without `poolRespawn`, a pool that
 * has been idle ends for good, and later builds silently run on the main thread.
 */
export const threadLoader = loader('thread-loader', { workers: 1, poolTimeout: 10_000, poolRespawn: true });

export const tsLoader = (options?) =>
  loader('ts-loader', {
    compiler: resolve('typescript'),
    configFile: fileURLToPath(new URL('../fixture/tsconfig.json', import.meta.url)),
    transpileOnly: true,
    logLevel: 'error',
    compilerOptions: { sourceMap: true, allowJs: true },
    ...options,
  });

export function outcomeOf(job, stats) {
  const { errors, warnings, logging } = stats.toJson({ all: false, errors: true, warnings: true, logging: 'info' });
  const messages = (list) => list.map(({ message }) => stripVTControlCharacters(message));
  const css = join(job.outDir, 'main.css');
  return {
    errors: messages(errors),
    warnings: messages(warnings),
    logs: messages(Object.values<any>(logging ?? {}).flatMap(({ entries }) => entries)),
    js: join(job.outDir, 'main.cjs'),
    css: existsSync(css) ? css : undefined,
    stats,
  };
}

/**
 * A driver for anything with webpack's API. `configure` gives the `rules`, the `plugins` and whatever else differs.
 * A job may add its own `rules` and `plugins` before those, and any more `config`.
 */
export function webpackLike(name, createCompiler, configure, lacks = {}) {
  async function prepare(job) {
    const { rules = [], plugins = [], ...rest } = configure(await optionsOf(job), job);
    return createCompiler({
      mode: 'development',
      context: job.root,
      entry: job.entry,
      target: 'node',
      devtool: job.sourcemap && 'source-map',
      output: { path: job.outDir, filename: 'main.cjs', chunkFilename: '[id].cjs', cssFilename: 'main.css' },
      resolve: { alias: { '@shared': join(job.root, 'shared') } },
      module: { rules: [...(job.rules ?? []), ...rules] },
      plugins: [...(job.plugins ?? []), ...plugins],
      ...rest,
      ...job.config,
    });
  }
  return {
    name,
    lacks: { ...LACKS, ...lacks },
    async build(job) {
      const compiler = await prepare(job);
      return new Promise<any>((done, fail) => {
        compiler.run((error, stats) => {
          const outcome = stats && outcomeOf(job, stats);
          compiler.close(() => (error ? fail(error) : done(outcome)));
        });
      });
    },
    async watch(job, onOutcome) {
      const compiler = await prepare(job);
      const watching = compiler.watch({}, (error, stats) => {
        onOutcome(error ? { errors: [error.message] } : outcomeOf(job, stats));
      });
      return () => new Promise((done) => watching.close(() => compiler.close(done)));
    },
  };
}

/** Ordinary rules, which know nothing of m4. */
export const webpackDriver = webpackLike('webpack', webpack, (options, { script = [tsLoader()] }) => ({
  rules: [
    { test: /\.(?:tsx?|jsx)$/, use: script },
    { test: /\.css$/, use: [MiniCssExtractPlugin.loader, loader('css-loader')] },
    { test: /\.scss$/, use: [MiniCssExtractPlugin.loader, loader('css-loader'), loader('sass-loader')] },
  ],
  plugins: [m4ForWebpack(options), new MiniCssExtractPlugin()],
}));

const swc = (parser) => ({ loader: 'builtin:swc-loader', options: { jsc: { parser, target: 'es2022' } } });

// A bundle for Node would otherwise have no stylesheet.
const EMIT_CSS = { exportsOnly: false };

/** Rspack's own loader and its own CSS. */
export const rspackLike = (name, createCompiler, config = {}) =>
  webpackLike(name, createCompiler, (options, { script }) => ({
    ...config,
    rules: [
      { test: /\.ts$/, use: script ?? swc({ syntax: 'typescript' }) },
      { test: /\.[jt]sx$/, use: swc({ syntax: 'typescript', tsx: true }) },
      { test: /\.css$/, type: 'css/auto', generator: EMIT_CSS },
      { test: /\.scss$/, type: 'css/auto', generator: EMIT_CSS, use: [loader('sass-loader')] },
    ],
    plugins: [m4ForRspack(options)],
  }));

export const rspackDriver = rspackLike('Rspack', rspack);

/** No plugin: the plain loader stands last in each chain, and `script` gives the loaders before it for scripts. */
export function chainDriver(name, createCompiler, script, lacks?) {
  const Extract = createCompiler === rspack ? rspack.CssExtractRspackPlugin : MiniCssExtractPlugin;
  return webpackLike(
    name,
    createCompiler,
    (options, job) => {
      const m4 = loader('unplugin-m4/loader', options);
      const styles = (...more) => [Extract.loader, loader('css-loader', { importLoaders: more.length }), ...more];
      const onlyM4 = loader('unplugin-m4/loader', { include: /\.m4\b/, ...options });
      const plain = { exclude: /\.m4\b/ };
      const plainRules = [
        { ...plain, test: /\.js$/, use: [onlyM4] },
        { ...plain, test: /\.tsx?$/, use: [...(job.script ?? script), onlyM4] },
        { ...plain, test: /\.json$/, use: [onlyM4] },
        { ...plain, test: /\.scss$/, use: styles(loader('sass-loader'), onlyM4) },
      ];
      return {
        rules: [
          { test: /\.[jt]sx?\.m4$|\.m4\.[jt]sx?$/, use: [...(job.script ?? script), m4] },
          ...plainRules,
          { test: /\.json\.m4$|\.m4\.json$/, type: 'json', use: [m4] },
          { test: /\.css(?:\.m4)?$/, use: styles(onlyM4) },
          { test: /\.scss\.m4$/, use: styles(loader('sass-loader'), m4) },
        ],
        plugins: [new Extract()],
      };
    },
    { libraryImports: 'no rule sends a library to the loader', ...lacks },
  );
}
