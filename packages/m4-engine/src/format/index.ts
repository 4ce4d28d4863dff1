export { format, type FormatOptions } from './format.ts';
export type { FormatSink } from './sink.ts';
