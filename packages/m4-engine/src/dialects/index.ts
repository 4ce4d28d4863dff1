import { builtinsNamed } from '../builtins/index.ts';
import type { DialectName } from '../types.ts';
import { bsd, bsdGnuMode } from './bsd.ts';
import type { Dialect } from '../core/dialect.ts';
import { gnu, gnuTraditional } from './gnu.ts';
import { posix } from './posix.ts';
import { sysv } from './sysv.ts';
import { utek } from './utek.ts';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { gnu, posix, bsd, sysv, utek };

const redirecting = new Map<Dialect, Dialect>();

/** `gnuMode` is true for `-g` and false for `-G`. Equal arguments give the same object. */
export function chooseDialect(name: DialectName, gnuMode: boolean | undefined, redirect: boolean): Dialect {
  let dialect = DIALECTS[name];
  if (dialect === gnu && gnuMode === false) dialect = gnuTraditional;
  if (dialect === bsd && gnuMode === true) dialect = bsdGnuMode;
  if (!redirect) return dialect;
  if (!redirecting.has(dialect)) {
    redirecting.set(dialect, { ...dialect, builtins: [...dialect.builtins, ...builtinsNamed('redirect rednum')] });
  }
  return redirecting.get(dialect)!;
}
