/** Bun: its bundler, whose plugins are nearly esbuild's, and its runtime, whose plugins have only `onLoad` to rely on. */
import { Project } from 'm4-project';
import type { Options } from 'm4-project/public';
import { keepTypes } from '../../types/keep.ts';
import type { BunBuilder } from './builder.ts';
import { setupBundler } from './bundler.ts';
import { setupRuntime } from './runtime.ts';

export async function setupBun(options: Options, build: BunBuilder): Promise<void> {
  const { config } = build;
  const ssr = !config || (config.target ?? (config.compile ? 'bun' : 'browser')) !== 'browser';
  const project = new Project(options, '.', { kind: config ? 'bundler' : 'runner', name: 'Bun', ssr });
  await project.load();
  await keepTypes(project, false);
  if (config) await setupBundler(project, ssr, build, config);
  else setupRuntime(project, build);
}
