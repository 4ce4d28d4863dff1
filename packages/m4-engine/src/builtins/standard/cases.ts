// The cases that names are written in. A word is a run of letters and digits, in any script, and a capital begins
// another: `fontSize2XL` is font, Size2 and XL, and `XMLHttp` is XML and Http.

const CAPITAL = String.raw`[\p{Lu}\p{Lt}]`;
const MARKS = String.raw`\p{M}*`;
const AFTER_SMALL = String.raw`(?=${CAPITAL})(?<=[\p{Ll}\p{Lo}\p{Lm}\p{N}]${MARKS})`;
/** The `s` of a plural, as in `userIDs`, does not make the capital before it begin a word. */
const AFTER_CAPITALS = String.raw`(?=${CAPITAL}${MARKS}\p{Ll})(?!.s(?!\p{Ll}))(?<=${CAPITAL}${MARKS})`;
const BETWEEN_WORDS = String.raw`[^\p{L}\p{M}\p{N}]+|${AFTER_SMALL}|${AFTER_CAPITALS}`;

/** Made when first needed: a pattern with Unicode properties costs milliseconds. */
let betweenWords: RegExp | undefined;

function wordsOf(text: string): string[] {
  betweenWords ??= new RegExp(BETWEEN_WORDS, 'u');
  return text.split(betweenWords).flatMap((word) => (word === '' ? [] : word.toLowerCase()));
}

function capitalize(word: string): string {
  const first = String.fromCodePoint(word.codePointAt(0)!);
  return first.toUpperCase() + word.slice(first.length);
}

/** Two numbers keep an underscore between them, so that `gap 1.5` and `gap 15` do not become one name. */
function joinByCapitals(text: string, firstCapital: number): string {
  const join = (word: string, index: number, words: string[]): string => {
    if (index > 0 && /^\d/.test(word) && /\d$/.test(words[index - 1])) return `_${word}`;
    return index < firstCapital ? word : capitalize(word);
  };
  return wordsOf(text).map(join).join('');
}

export const CASES: readonly [name: string, example: string, convert: (text: string) => string][] = [
  ['upper', 'UPPER CASE', (text) => text.toUpperCase()],
  ['lower', 'lower case', (text) => text.toLowerCase()],
  ['camel', 'camelCase', (text) => joinByCapitals(text, 1)],
  ['pascal', 'PascalCase', (text) => joinByCapitals(text, 0)],
  ['kebab', 'kebab-case', (text) => wordsOf(text).join('-')],
  ['snake', 'snake_case', (text) => wordsOf(text).join('_')],
];
