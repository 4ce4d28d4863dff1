// A bundler's own `define` takes names such as `process.env.PORT`. m4 lets such a name be defined, but reads it as three
// words, and so never expands it.
import { positionOf } from '../../core/text/origins.ts';
import type { Findings } from '../findings.ts';
import * as hazards from './messages.ts';

export const isDottedName = (name: string): boolean => /^[A-Za-z_$][\w$]*(?:[.-][\w$]+)+$/.test(name);

/** Reports the first place where each name has reached the output. */
export function judgeDottedNames(findings: Findings, names: Iterable<string>): void {
  const tape = findings.m.output.main;
  let output: string | undefined;
  for (const name of names) {
    if (findings.definitionOf(name) === undefined) continue;
    output ??= tape.text();
    const pattern = new RegExp(String.raw`(?<![\w$.-])${name.replaceAll(/[.$]/g, '\\$&')}(?![\w$-])`, 'g');
    for (const { index } of output.matchAll(pattern)) {
      const origin = tape.runs!.originAt(index);
      const file = findings.fileAt(positionOf(origin));
      // A name that was computed or quoted is in the output on purpose.
      if (origin < 0 || file.before(origin - file.source.base).endsWith(findings.quotes.openQuote)) continue;
      const call = `${findings.spell('indir')}(${findings.quote(name)})`;
      const fix = { start: origin, end: origin + name.length, text: call };
      findings.add(hazards.dottedName(name, { fix, shown: call }), origin);
      break;
    }
  }
}
