import type { Location } from 'vscode-languageserver';
import type { Point, Span } from '../../expansion.ts';
import type { Host, Token } from '../language.ts';
import { keyOf } from '../mapping.ts';
import { placesOf } from '../places.ts';
import { targetOf } from '../typescript/index.ts';
import { isScript } from '../typescript/mirrors.ts';

export async function definition({ modules, typescript }: Host, at: Point, token: Token): Promise<Location[]> {
  const found = new Map<string, Span>();
  for (const place of placesOf(modules, at, 'after').filter(({ expansion }) => isScript(expansion))) {
    const program = typescript.program(place.expansion);
    const locations = await program.ask<Location[]>('definition', targetOf(place), token);
    for (const span of program.sourcesOf(locations)) found.set(keyOf(span), span);
  }
  return [...found.values()].map((span) => modules.documents.locationOf(span));
}
