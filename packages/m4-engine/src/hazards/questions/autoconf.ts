import type { RuleContext } from '../context.ts';
import type { WatchedFile } from '../watched-file.ts';

const AUTOCONF_MACRO = /\bA[CMST]_[A-Z]{2}[A-Z_]*(?:\(|$)/m;

/** Autoconf gives the prefix `m4_` to hundreds of macros of its own, so in its files such a name tells nothing. */
export function isAutoconf(cx: RuleContext, file: WatchedFile): boolean {
  return !cx.facts.isPrefixed && (cx.definitionOf('m4_define') !== undefined || file.has(AUTOCONF_MACRO));
}
