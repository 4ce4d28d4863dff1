/**
 * What we assume of Jest that its manual does not promise. Tried with Jest 30.5, and tested in test/stacks/jest.
 *
 * Jest tells a transformer nothing until a file matches its pattern, and nothing ever of the other files. So we listen at
 * the class through which every module passes, and change nothing that it does.
 */
import { createRequire } from 'node:module';
import { callers, missingPart } from '../versions.ts';
import type { ProjectConfig } from './types.ts';

/** `isIgnored` says that `transformIgnorePatterns` keeps the file from every transformer. */
export type ModuleListener = (file: string, source: string, config: ProjectConfig, isIgnored: () => boolean) => void;

const METHODS = ['transform', 'transformAsync', 'transformJson', 'transformSource', 'transformSourceAsync'] as const;

// oxlint-disable no-underscore-dangle -- Jest's own name
type Method = (this: ScriptTransformer, file: string, ...rest: unknown[]) => unknown;
interface ScriptTransformer extends Record<(typeof METHODS)[number], Method> {
  _config: ProjectConfig;
  shouldTransform(file: string): boolean;
}

function listenAt(sample: ScriptTransformer, listener: ModuleListener): void {
  if (!sample._config || !METHODS.every((name) => name in sample)) throw new TypeError();
  const prototype = Object.getPrototypeOf(sample) as ScriptTransformer;
  for (const name of METHODS) {
    const method = prototype[name];
    prototype[name] = function (file, ...rest) {
      const source = rest.find((argument) => typeof argument === 'string');
      if (source) listener(file, source, this._config, () => !this.shouldTransform(file));
      return method.call(this, file, ...rest);
    };
  }
}

let isListening = false;

/** Call it while Jest is making our transformer. It takes effect before Jest has gone on to load a module. */
export function listenToModules(listener: ModuleListener): void {
  const path = !isListening && callers().find((file) => /@jest[\\/]transform[\\/]/.test(file));
  if (!path) return;
  isListening = true;
  const listen = async () =>
    listenAt(await createRequire(path)(path).createScriptTransformer({ transform: [] }), listener);
  listen().catch(() => {
    process.stderr.write(`${missingPart('Jest', 'the means to notice directives that transform does not send it')}\n`);
  });
}
