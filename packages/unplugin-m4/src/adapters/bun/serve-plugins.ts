/** `Bun.serve` bundles pages with the plugins that `bunfig.toml` lists, and tells none of them of the others. */
import type { Plugin } from 'esbuild';
import { readText } from 'm4-project';

declare const Bun: {
  TOML: { parse(text: string): { serve?: { static?: { plugins?: string | string[] } } } };
  resolveSync(specifier: string, folder: string): string;
};

export const BUNFIG = 'bunfig.toml';

export const servePluginNames = (): string[] => [Bun.TOML.parse(readText(BUNFIG)).serve?.static?.plugins ?? []].flat();

/** These are the objects that Bun sets up, since a module runs once. */
export const servePlugins = (): Promise<Plugin[]> =>
  Promise.all(servePluginNames().map(async (name) => (await import(Bun.resolveSync(name, process.cwd()))).default));
