// `m4-engine/internal`: what our other packages need beyond the public API. Any release may change it.
export type { Analysis, Branch } from './analysis/analysis.ts';
export { analyze } from './analysis/analyze.ts';
export type { CallRecord, Macro, Mention, Piece, Point, Range, Span } from './analysis/facts.ts';
export type { Outline, WrittenArgument, WrittenCall } from './analysis/outline.ts';
export { expandModule, type ModuleResult, type ReachedBranch } from './api/module.ts';
export { Recent } from './api/recent.ts';
export { tuneCompiler } from './cli/compiler.ts';
export { lastIndexWhile } from './core/text/binary-search.ts';
export { drawFrame } from './diagnostics/format.ts';
export * from './host-language/languages.ts';
export { FLAG, isFlag } from './literal.ts';
export * from './memoize.ts';
export * from './option-rules.ts';
export { firstDirectiveIn, MENTIONS_DIRECTIVE } from './written/directive-line.ts';
