import type { SignatureHelp, SignatureHelpContext } from 'vscode-languageserver';
import type { Point } from '../../expansion.ts';
import type { Host, Token } from '../language.ts';
import { placesOf } from '../places.ts';
import { targetOf } from '../typescript/index.ts';
import { isScript } from '../typescript/mirrors.ts';

export async function signatureHelp(
  { modules, typescript }: Host,
  at: Point,
  context: SignatureHelpContext | undefined,
  token: Token,
): Promise<SignatureHelp | undefined> {
  for (const place of placesOf(modules, at, 'before').filter(({ expansion }) => isScript(expansion))) {
    const program = typescript.program(place.expansion);
    const help = await program.ask<SignatureHelp>('signatureHelp', targetOf(place), token, { context });
    if (help?.signatures.length) return help;
  }
  return undefined;
}
