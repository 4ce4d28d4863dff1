export { M4Error } from './diagnostics/error.ts';
export { formatDiagnostic } from './diagnostics/format.ts';
export { memoryHost } from './hosts/memory.ts';
export { nodeHost } from './hosts/node.ts';
export { expand, expandFile } from './api/expand.ts';
export { isLiteral, literal, type Literal } from './literal.ts';
export type * from './types.ts';
