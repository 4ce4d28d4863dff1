// The parts of the engine that it does not export. No other file of the server reaches into it.
export type { Analysis, Branch } from '../../m4-engine/src/analysis/analysis.ts';
export { analyze } from '../../m4-engine/src/analysis/analyze.ts';
export type { CallRecord, Macro, Mention, Piece, Point, Range, Span } from '../../m4-engine/src/analysis/facts.ts';
export type { Outline, WrittenArgument, WrittenCall } from '../../m4-engine/src/analysis/outline.ts';
export { Recent } from '../../m4-engine/src/api/recent.ts';
export { type Signature, STANDARD_SIGNATURES } from '../../m4-engine/src/builtins/standard/signatures.ts';
