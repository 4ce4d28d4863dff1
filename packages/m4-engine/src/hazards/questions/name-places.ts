// Whether a word stands where a script needs a name, and cannot have a value.
import { extensionOf } from '../../host-language/languages.ts';
import { REACH, type WatchedFile } from '../watched-file.ts';

export type NamePlace = 'environment variable' | 'property' | 'declared name' | 'name in braces' | 'key';

const ENVIRONMENT = /\b(?:process|import\.meta)\.env\??\.$/;
const PROPERTY = /(?:[\w$)\]][?!]?|^\s*\??)\.$/;
const AFTER_NUMBER = /(?<!\w)\d+\.$/;
const DECLARER = /(?:\b(?:const|let|var|function\*?|class|interface|enum|type|namespace|import)|\* as) +$/;
/** What comes before braces that hold names: those of an import, an export, an enum, a pattern or an object. */
const BEFORE_BRACES =
  /(?:\b(?:import(?: +type| +[\w$]+ *,)?|export(?: +type)?|enum +[\w$]+|const|let|var|return) *|= |[\w$]\()$/;
/** What every such place has before it. Most values follow an operator or a parenthesis. */
const AFTER_WORD_OR_MARK = /(?<=[\w*.{,]\s{0,200})/y;
const LONGEST_BRACES = 2000;

/** A source with no name to go by may be a script. */
export function mayBeScript({ language, source, isLibrary }: WatchedFile): boolean {
  if (language === undefined) return !isLibrary && extensionOf(source.name) === undefined;
  return language.kind === 'script' || language.kind === 'component';
}

/** It does not ask whether the word is in a string or a comment, which takes longer to find out. */
export function namePlaceAt(file: WatchedFile, offset: number, length: number): NamePlace | undefined {
  const { text } = file;
  AFTER_WORD_OR_MARK.lastIndex = offset;
  if (!AFTER_WORD_OR_MARK.test(text)) return undefined;
  const before = file.before(offset).slice(-40);
  if (before.endsWith('.')) {
    if (ENVIRONMENT.test(before)) return 'environment variable';
    return PROPERTY.test(before) && !AFTER_NUMBER.test(before) ? 'property' : undefined;
  }
  const after = text.slice(offset + length, offset + length + REACH);
  if (DECLARER.test(before) && /^ *(?:[=:;(<{,\r\n]|$|(?:from|extends|implements|of|in)\b)/.test(after))
    return 'declared name';
  const previous = text.slice(Math.max(offset - REACH, 0), offset).trimEnd();
  if (!/[{,]$|\bas$/.test(previous.slice(-3))) return undefined;
  if (/^\??:/.test(after)) return 'key';
  if (!/^\s*(?:[,}]|=[^=>]|as\b)/.test(after)) return undefined;
  const head = text.slice(Math.max(offset - LONGEST_BRACES, 0), offset);
  const brace = head.lastIndexOf('{');
  const isDirectlyIn = brace >= 0 && !/[}()[\];]/.test(head.slice(brace));
  // In an object, `as` follows a value.
  if (!isDirectlyIn || (previous.endsWith('as') && head.includes(':', brace))) return undefined;
  return BEFORE_BRACES.test(head.slice(Math.max(brace - 80, 0), brace)) ? 'name in braces' : undefined;
}

/** Whether a word is followed by another, as in a sentence, and is not given as a value by the words before it. */
export function isInSentence(file: WatchedFile, offset: number, length: number): boolean {
  return /^ [a-z]/.test(file.after(offset + length)) && !/(?:[:=]|\b(?:is|was|be|to|as)) *$/.test(file.before(offset));
}
