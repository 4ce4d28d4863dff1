// An empty file is no JSON, but to `m4_foreach` it is a list with no items. It mostly comes of a step that has failed.
import { positionOf } from '../../core/text/origins.ts';
import type { Site } from '../../core/text/sources.ts';
import { languageOf } from '../../host-language/languages.ts';
import type { RuleContext } from '../context.ts';
import { holds } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const emptyData: Rule = {
  code: 'hazard-empty-data',
  priority: 'call',
  builtins: ({ roles }) => roles.includes('list') || roles.includes('json'),

  // Whatever its name, a file that is read as a list must hold JSON.
  firstBuiltinCall(cx, call, { roles }) {
    const index = roles.findIndex((role) => role === 'list' || role === 'json');
    if (call.length(index + 1) > 0) return;
    const argument = cx.writtenCallAt(call.origin)?.args[index];
    cx.spend(cx.facts.includers.size);
    for (const [source, site] of cx.facts.includers) {
      if (source.bytes.length === 0 && holds(argument, site.origin)) report(cx, source.name, site, call.origin);
    }
  },

  runEnd(cx) {
    for (const [source, site] of cx.facts.includers) {
      if (source.bytes.length === 0 && languageOf(source.name)?.kind === 'json') report(cx, source.name, site);
    }
  },
};

function report(cx: RuleContext, file: string, site: Site, spoils?: number): void {
  cx.report({
    position: positionOf(site.origin),
    problem: `\`${file}' is empty, which is no JSON, and a loop over it has no rounds`,
    advice: 'write [] in it, if it is meant to have no items',
    call: { site },
    spoils,
  });
}
