import type { Correction, Message } from '../diagnostics/messages.ts';
import type { Corrected } from './written-call.ts';

/** `text` tells what m4 did, and `detail` how to correct it. Both are binary strings. */
export const hazard = (kind: string, text: string, detail: string, fix?: Correction): Message => ({
  severity: 'warning',
  code: `hazard-${kind}`,
  text,
  detail,
  fix,
});

/** A hazard whose whole advice is the corrected text. */
export const correctable = (kind: string, text: string, { shown, fix }: Corrected): Message =>
  hazard(kind, text, `write ${shown}`, fix);
