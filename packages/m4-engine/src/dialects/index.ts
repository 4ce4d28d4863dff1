import { builtinsOf } from '../builtins/index.ts';
import type { DialectName } from '../types.ts';
import { bsd, bsdGnuMode } from './bsd.ts';
import type { Dialect } from '../core/dialect.ts';
import { gnu, gnuTraditional } from './gnu.ts';
import { posix } from './posix.ts';
import { sysv } from './sysv.ts';
import { utek } from './utek.ts';
import { cached } from '../memoize.ts';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { gnu, posix, bsd, sysv, utek };

/** Builtins that any dialect can be given. */
export interface Additions {
  readonly redirect: boolean;
  readonly std: boolean;
}

const extended = new Map<string, Dialect>();

/** `gnuMode` is true for `-g` and false for `-G`. Equal arguments give the same object. */
export function chooseDialect(name: DialectName, gnuMode: boolean | undefined, { redirect, std }: Additions): Dialect {
  let dialect = DIALECTS[name];
  if (dialect === gnu && gnuMode === false) dialect = gnuTraditional;
  if (dialect === bsd && gnuMode === true) dialect = bsdGnuMode;
  if (!redirect && !std) return dialect;
  const key = `${name} ${dialect === DIALECTS[name]} ${redirect} ${std}`;
  return cached(extended, key, () => {
    const added = [redirect ? builtinsOf('redirect') : [], std ? builtinsOf('std') : []].flat();
    return { ...dialect, builtins: [...dialect.builtins, ...added] };
  });
}
