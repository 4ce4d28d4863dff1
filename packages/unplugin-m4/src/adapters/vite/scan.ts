/**
 * Vite finds and pre-bundles dependencies with a bundler of its own, which runs none of the user's plugins. The scan
 * must see a module's expansion, or it follows imports in false branches. An m4 file inside a dependency is left out
 * of the pre-bundle, which would outlive a change of options, and is served like any other.
 */
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin as RolldownPlugin } from 'rolldown';
import type { DepOptimizationOptions } from 'vite';
import { fileError, isScript, languageOf, MENTIONS_M4, parseId, toError, toPosix } from 'm4-project';
import type { App } from './app.ts';
import { isScan } from './internals.ts';
import type { Session } from './session.ts';
import { importsInHtml } from './urls.ts';

const NAME = 'unplugin-m4:scan';

const IN_PRE_BUNDLE =
  "this file has directives, and Vite would keep its pre-bundle whatever the mode. Add its package to Vite's optimizeDeps.exclude";

async function scanned(session: Session | undefined, id: string, isScanning: boolean) {
  const file = toPosix(parseId(id).file);
  if (!session?.expands(file)) return undefined;
  if (!isScanning && !session.owns(file)) throw toError(fileError(file, 'not-expanded', IN_PRE_BUNDLE));
  // The result is kept for the browser's request, which also reports any error.
  const code = (await session.peek(file, { sourceMap: true })) ?? '';
  if (isScript(file)) return { code, language: languageOf(file)!.syntax as 'js' };
  const specifiers = code.includes('<script') ? await importsInHtml(code) : [];
  return { code: specifiers.map((specifier) => `import ${specifier};`).join('\n'), language: 'js' } as const;
}

function forRolldown(session: () => Session | undefined): RolldownPlugin {
  // One plugin serves the scan and the pre-bundle, which may run at once.
  return {
    name: NAME,
    // Svelte's plugin tells the scan by a name in this list, so the list must stay flat.
    options: (input) => ({ ...input, plugins: [hooksFor(session, isScan(input.plugins)), input.plugins].flat() }),
  };
}

function hooksFor(session: () => Session | undefined, isScanning: boolean): RolldownPlugin {
  return {
    name: NAME,
    resolveId: {
      filter: { id: MENTIONS_M4 },
      async handler(source, importer) {
        const id = importer && (await session()?.aliasInDependency(source, importer, !isScanning));
        return id ? { id, external: 'absolute' } : null;
      },
    },
    async load(id) {
      const module = await scanned(session(), id, isScanning);
      return module && { code: module.code, moduleType: module.language };
    },
  };
}

function forEsbuild(session: () => Session | undefined): EsbuildPlugin {
  return {
    name: NAME,
    setup(build) {
      const isScanning = isScan(build.initialOptions.plugins);
      build.onResolve({ filter: MENTIONS_M4 }, async ({ path: source, importer }) => {
        const path = importer && (await session()?.aliasInDependency(source, importer, !isScanning));
        return path ? { path, external: true } : undefined;
      });
      build.onLoad({ filter: /^/ }, async ({ path }) => {
        const module = await scanned(session(), path, isScanning);
        return module && { contents: module.code, loader: module.language };
      });
    },
  };
}

export function scanOptions(appOf: () => App, environment: string, hasRolldown: boolean): DepOptimizationOptions {
  function session(): Session | undefined {
    const app = appOf();
    return app.environments.has(environment) ? app.side(app.config.environments[environment].consumer) : undefined;
  }
  return hasRolldown
    ? { rolldownOptions: { plugins: [forRolldown(session)] } }
    : { esbuildOptions: { plugins: [forEsbuild(session)] } };
}
