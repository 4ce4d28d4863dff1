import { parseArgs } from 'node:util';
import type { EnvironmentContext, RsbuildPlugin, RsbuildPluginAPI } from '@rsbuild/core';
import type { Compiler } from 'webpack';
import { type Options, toArray, type Tool } from 'm4-project';
import { requireVersion } from './versions.ts';
import { NAME } from './webpack/context.ts';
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
    loadedEnvMode: envMode ?? process.env.NODE_ENV,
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
            applyToRspack(compiler as Compiler, options, buildOf(api, environment));
            forwardLog(compiler as Compiler, api);
            refuseTemplates(compiler as Compiler, 'Rsbuild', templates);
          },
        });
      });
    },
  };
}
