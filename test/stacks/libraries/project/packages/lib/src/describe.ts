import { address, type Level } from './config.ts.m4';

export const describe = (level: Level) => ({ level, address });
