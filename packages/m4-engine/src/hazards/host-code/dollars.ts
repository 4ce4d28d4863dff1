// A `$1` in a macro's body may be the host's own, in the replacement for a regular expression or in a price. m4 replaces
// it all the same, and with nothing if the call has no such argument.
import type { Call } from '../../core/macros/calls.ts';
import type { Definition } from '../../core/macros/definitions.ts';
import { BEGINS, ENDS, REFERENCE, WHICH } from '../../core/macros/references.ts';
import { NO_ORIGIN, positionOf } from '../../core/text/origins.ts';
import { referencesOf, usesOf } from '../bodies.ts';
import type { Findings } from '../findings.ts';
import * as hazards from './messages.ts';
import { insert } from '../written-call.ts';

interface Dollar {
  readonly number: number;
  readonly origin: number;
}

/** The text before a `$1` that stands in the replacement for a regular expression with groups. */
const IN_REPLACEMENT = /\.replace(?:All)?\(\s*\/.{0,200}?\(.{0,200}?\/[a-z]*,\s*(["'])(?:(?!\1).){0,200}$/;
const REPLACEMENT_REACH = 650;
const hostDollars = new WeakMap<Definition, readonly Dollar[]>();

export function judgeDollars(findings: Findings, call: Call): void {
  const { definition, count } = call;
  // Most calls have every argument that the body uses, and then there is no need to read the body.
  const references = referencesOf(findings, definition);
  let at = WHICH;
  while (at < references.length && references[at] <= count) at += REFERENCE;
  if (at >= references.length) return;

  let dollars = hostDollars.get(definition);
  if (dollars === undefined) hostDollars.set(definition, (dollars = findHostDollars(findings, definition)));
  for (const { number, origin } of dollars) {
    if (number <= count) continue;
    const fix = origin > 0 ? insert(origin + 1, findings.quote('')) : undefined;
    const message = hazards.missingArgument(number, call.site.macro, findings.quote(''), fix);
    findings.add(message, positionOf(origin) || positionOf(call.origin));
  }
}

function findHostDollars(findings: Findings, definition: Definition): Dollar[] {
  const { tape, start, text } = definition;
  const references = referencesOf(findings, definition);
  const hasReplacement = text.includes('.replace');
  const dollars: Dollar[] = [];
  for (let at = 0; at < references.length; at += REFERENCE) {
    const number = references[at + WHICH];
    const [begins, ends] = [references[at + BEGINS] - start, references[at + ENDS] - start];
    const before = text.slice(Math.max(begins - REPLACEMENT_REACH, 0), begins);
    const isGroup = hasReplacement && number <= 9 && IN_REPLACEMENT.test(before);
    // `$5.00` is a price, and so is `$20` in a macro that has no nineteenth argument.
    const isPrice =
      /^\.\d\d\b/.test(text.slice(ends, ends + 4)) ||
      (number > 9 && !usesOf(findings, definition).includes(number - 1));
    if (isGroup || isPrice) dollars.push({ number, origin: tape.runs?.originAt(start + begins) ?? NO_ORIGIN });
  }
  return dollars;
}
