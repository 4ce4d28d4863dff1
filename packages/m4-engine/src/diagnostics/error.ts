import type { Diagnostic, Result } from '../types.ts';
import { formatDiagnostic } from './format.ts';

// The plugin carries a copy of this package. A registered symbol lets each copy know the other's errors.
const BRAND = Symbol.for('m4-engine.error');

/** An expansion failed. It still tells what was read and looked for, so that a watcher knows when to try again. */
export class M4Error extends Error {
  override readonly name = 'M4Error';
  /** All of them, in order: at least one error, and any warnings and printed text. */
  readonly diagnostics: Diagnostic[];
  readonly dependencies: string[];
  readonly missingDependencies: string[];

  constructor(outcome: Pick<Result, 'diagnostics' | 'dependencies' | 'missingDependencies'>, options?: ErrorOptions) {
    const errors = outcome.diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map(formatDiagnostic).join('\n\n'), options);
    this.diagnostics = outcome.diagnostics;
    this.dependencies = outcome.dependencies;
    this.missingDependencies = outcome.missingDependencies;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== M4Error) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
