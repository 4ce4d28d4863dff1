import { address, describe, limits } from '@acme/lib';
import { next } from '@acme/lib/config';
import { own } from './config.ts.m4';

export const port: 8080 = address.port;
export const numbers: number[] = [...next, limits.size, own];
export const level: 'debug' | 'info' = describe('info').level;
// @ts-expect-error The sibling's types are real, and not `any`.
export const wrong: string = address.port;
