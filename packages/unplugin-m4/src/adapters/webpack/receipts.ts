/**
 * A receipt says that m4 has seen a file with directives. It is a missing dependency, under a name that no file has,
 * because a bundler carries those wherever a module's text goes: into a persistent cache, out of a worker or a child
 * compiler, and into the module that extracts a style sheet.
 */
import { canonical } from 'm4-project';

const SUFFIX = '.m4-receipt';

export const receiptFor = (file: string): string => canonical(file) + SUFFIX;

export const isReceipt = (path: string): boolean => path.endsWith(SUFFIX);
