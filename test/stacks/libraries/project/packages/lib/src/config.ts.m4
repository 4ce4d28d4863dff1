m4_define(<~LEVEL~>, <~export const $1 = '$1';~>)m4_dnl
import type { Address } from './address.js';

export { double } from './math.js.m4';
export type Level = 'debug' | 'info';
LEVEL(debug)
LEVEL(info)
export const address: Address<PORT> = { port: PORT };
// An inferred type, which only a type checker can declare.
export const next = [PORT].map((port) => port + 1);
