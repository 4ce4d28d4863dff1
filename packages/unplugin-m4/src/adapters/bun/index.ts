/** Bun: its bundler, whose plugins are nearly esbuild's, and its runtime, whose plugins have only `onLoad` to rely on. */
import { Project, type Tool } from 'm4-project';
import type { Options } from 'm4-project/public';
import { keepTypes } from '../../types/keep.ts';
import type { BunBuilder, BunConfig } from './builder.ts';
import { setupBundler } from './bundler.ts';
import { setupRuntime } from './runtime.ts';

function toolOf(config: BunConfig | undefined): Tool {
  if (!config) return { kind: 'runner', name: 'Bun', ssr: true };
  // `Bun.serve` does not tell a plugin its option `development`, so this is that option's default.
  if (!config.entrypoints)
    return { kind: 'runner', name: 'Bun', ssr: false, dev: process.env.NODE_ENV !== 'production' };
  return { kind: 'bundler', name: 'Bun', ssr: (config.target ?? (config.compile ? 'bun' : 'browser')) !== 'browser' };
}

export async function setupBun(options: Options, build: BunBuilder): Promise<void> {
  const { config } = build;
  const tool = toolOf(config);
  const project = new Project(options, '.', tool);
  await project.load();
  await keepTypes(project, false);
  if (config) await setupBundler(project, tool.ssr!, build, config);
  else setupRuntime(project, build);
}
