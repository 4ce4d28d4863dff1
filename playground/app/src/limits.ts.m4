m4_define(<~MIB~>, <~m4_calc($1 * 2 ** 20)~>)m4_dnl
import type { Limits } from 'm4-engine';

/** Far below the engine's defaults, so that a half-typed loop is reported between two keystrokes. */
export const ENGINE_LIMITS: Required<Limits> = { depth: 2000, memory: MIB(32), work: 8_000_000 };

/** The limits count work, not time. This stops whatever is still slow. */
export const TIMEOUT_SECONDS = 5;

/** What the page is given to draw. The rest is counted and left out. */
export const MOST = { output: 200_000, calls: 500, args: 12, text: 240, problems: 50, macros: 1000 };

/** What a link may hold. A few kilobytes can inflate to gigabytes. */
export const LINK_LIMITS = { bytes: MIB(1), files: 50, defines: 100, name: 80 };
