// The host languages' features in an m4 file. Each one finds where the cursor's text ends up in the expansion, asks the
// language's own tools there, and leads the answer back to where the text was written.
import type { HostContext, HostLanguages } from '../host-languages.ts';
import { Refusal } from '../refusal.ts';
import { Completions } from './features/completion.ts';
import { definition } from './features/definition.ts';
import { diagnostics } from './features/diagnostics.ts';
import { hover } from './features/hover.ts';
import { references } from './features/references.ts';
import { prepareRename, rename } from './features/rename.ts';
import { signatureHelp } from './features/signature-help.ts';
import { jsonLanguage } from './json.ts';
import type { Host, Language, Token } from './language.ts';
import { styleLanguage } from './styles.ts';
import { TypeScript } from './typescript/index.ts';
import { isScript } from './typescript/mirrors.ts';

export function createHostLanguages(context: HostContext): HostLanguages {
  const { modules, client } = context;
  const typescript = new TypeScript(context);
  const others = new Map<string | undefined, Language>([
    ['css', styleLanguage('css')],
    ['scss', styleLanguage('scss')],
    ['less', styleLanguage('less')],
    ['json', jsonLanguage(modules.documents)],
  ]);
  const host: Host = {
    modules,
    capabilities: client.capabilities,
    typescript,
    languageOf: (expansion) => (isScript(expansion) ? typescript : others.get(expansion.language)),
  };
  const completions = new Completions(host);

  /** A host language that fails must not take m4's answers with it. */
  const orNothing = <T>(token: Token, answer: Promise<T>) =>
    answer.catch((error: unknown) => {
      if (!token.isCancellationRequested) context.log(`A host language failed: ${String(error)}`);
      return undefined;
    });
  const orRefusal = <T>(answer: Promise<T>) =>
    answer.catch((error: Error) => {
      throw error instanceof Refusal ? error : new Refusal(`Cannot rename: ${error.message}`);
    });

  return {
    diagnostics: (file, token) => orNothing(token, diagnostics(host, file, token)),
    hover: (at, token) => orNothing(token, hover(host, at, token)),
    completion: (at, trigger, token) => orNothing(token, completions.list(at, trigger, token)),
    resolveCompletion: (item, token) => orNothing(token, completions.resolve(item, token)),
    signatureHelp: (at, trigger, token) => orNothing(token, signatureHelp(host, at, trigger, token)),
    definition: (at, token) => orNothing(token, definition(host, at, token)),
    references: (at, withDeclaration, token) => orNothing(token, references(host, at, withDeclaration, token)),
    prepareRename: (at, token) => orRefusal(prepareRename(host, at, token)),
    rename: (at, newName, token) => orRefusal(rename(host, at, newName, token)),
    filesChanged: (changes) => typescript.filesChanged(changes),
    dispose: () => typescript.dispose(),
  };
}
