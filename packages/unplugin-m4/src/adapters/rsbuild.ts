import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { EnvironmentContext, RsbuildPlugin, RsbuildPluginAPI, ServerConfig } from '@rsbuild/core';
import type { Compiler } from 'webpack';
import { createList, envFilesOf, filesUnder, type Options, type Project, toArray, type Tool } from 'm4-project';
import { requireVersion } from './versions.ts';
import { addDiagnostics, NAME } from './webpack/context.ts';
import { applyToRspack } from './webpack/rspack.ts';
import { refuseTemplates } from './webpack/templates.ts';

/** Rsbuild prints a build's errors and warnings, but not its log. */
function forwardLog(compiler: Compiler, { logger }: RsbuildPluginAPI): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.log.tap(NAME, (origin, { args }) => {
      if (origin.startsWith(`${NAME}|`)) logger.info(args?.[0]);
    });
  });
}

async function templateOf({ config }: EnvironmentContext, entryName: string): Promise<string> {
  let value = '';
  for (const template of toArray(config.html.template)) {
    value = (typeof template === 'function' ? await template({ value, entryName }) : template) ?? value;
  }
  return value;
}

const PUBLIC =
  'Rsbuild serves and copies its public folder as it is. Move the file out of there and import it, or keep a public ' +
  'folder for each build';

/** The files that Rsbuild copies or serves for an environment, past Rspack. */
function publicFilesOf(api: RsbuildPluginAPI, { config, htmlPaths }: EnvironmentContext): string[] {
  const { context } = api;
  // Rsbuild 1 has this option only for all environments at once, and does not fill in its defaults.
  const server: ServerConfig = { ...api.getNormalizedConfig().server, ...config.server };
  const { publicDir = {} } = server;
  return toArray(publicDir || []).flatMap(({ name = 'public', copyOnBuild = 'auto', ignore = [] }) => {
    const isCopied = copyOnBuild === 'auto' ? config.output.target !== 'node' : copyOnBuild;
    if (!isCopied && context.action !== 'dev') return [];
    const folder = resolve(context.rootPath, name);
    const isIgnored = createList(
      ignore.flatMap((glob) => [glob, `${glob}/**`]),
      folder,
    );
    // A page takes the place of a public file of the same name, which is mostly its template.
    const pages = Object.values(htmlPaths).map((page) => resolve(folder, page));
    return [...filesUnder(folder)].filter((file) => !isIgnored(file) && !pages.includes(file));
  });
}

/** The folder may be large, so a rebuild looks only at the files that were at fault, until an option changes. */
function refusePublicFiles(compiler: Compiler, project: Project, listFiles: () => string[]): void {
  let last: { selection: string; files: string[] } | undefined;
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    if (project.configError) return;
    const { selection } = project;
    const diagnostics = project.checkRawReads(last?.selection === selection ? last.files : listFiles(), PUBLIC);
    last = { selection, files: diagnostics.map(({ file }) => file) };
    compilation.hooks.afterSeal.tap(NAME, () => {
      compilation.fileDependencies.addAll(diagnostics.map(({ file }) => file));
      addDiagnostics(compilation, diagnostics);
    });
  });
}

/** Rsbuild tells its config file the value of `--env-mode`, and no plugin. Its command takes both spellings. */
function envModeFlag(): string | undefined {
  const options = { 'env-mode': { type: 'string' }, envMode: { type: 'string' } } as const;
  const { values } = parseArgs({ options, strict: false });
  return [values['env-mode'], values.envMode].find((value) => typeof value === 'string');
}

/** Rsbuild's own mode has only three values, so its users name a build with `--env-mode`, which picks `.env.MODE`. */
function buildOf({ context }: RsbuildPluginAPI, { config }: EnvironmentContext): Partial<Tool> {
  const envMode = envModeFlag();
  return {
    name: 'Rsbuild',
    mode: envMode ?? config.mode,
    modeFlag: '--env-mode',
    dev: context.action === 'dev' || config.mode === 'development',
    loadedEnvFiles: envFilesOf(envMode ?? process.env.NODE_ENV ?? ''),
  };
}

export function rsbuildHooks(options: Options): Partial<RsbuildPlugin> {
  return {
    setup(api) {
      requireVersion('Rsbuild', api.context.version);
      // unplugin does not call the `rspack` hook under Rsbuild.
      api.modifyRspackConfig(async ({ plugins }, { environment }) => {
        const pages = Object.keys(environment.htmlPaths);
        const templates = await Promise.all(pages.map((entryName) => templateOf(environment, entryName)));
        plugins.push({
          apply(compiler: unknown) {
            const project = applyToRspack(compiler as Compiler, options, buildOf(api, environment));
            refusePublicFiles(compiler as Compiler, project, () => publicFilesOf(api, environment));
            forwardLog(compiler as Compiler, api);
            refuseTemplates(compiler as Compiler, 'Rsbuild', templates);
          },
        });
      });
    },
  };
}
