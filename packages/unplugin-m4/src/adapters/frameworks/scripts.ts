/** Finds the parts of a script that frameworks read without running it. With every branch in it, it may not parse. */
import { languageOf, tokensOf } from 'm4-project';

/** Something that a framework learns from a file. Two facts are the same if their texts are. */
export interface Fact {
  text: string;
  offset: number;
}

interface Token {
  value: string;
  offset: number;
  /** How many brackets are open around it. A bracket is outside itself. */
  depth: number;
  startsLine: boolean;
}

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/script\s*>/g;

/** What the `<script>` elements of a component hold. */
export function scriptBlocksOf(markup: string): (Fact & { tag: string })[] {
  return [...markup.matchAll(COMMENT_OR_SCRIPT)]
    .filter(([, tag]) => tag)
    .map(({ 1: tag, 2: text, index }) => ({ tag, text, offset: index + tag.length }));
}

/** A script, or the scripts of a component, each with whether it may hold JSX. */
export function scriptsOf(text: string, file: string): (Fact & { hasJsx: boolean })[] {
  if (languageOf(file)?.kind !== 'component') return [{ text, offset: 0, hasJsx: !/\.[cm]?ts$/.test(file) }];
  return scriptBlocksOf(text).map((block) => ({ ...block, hasJsx: /\blang=["']?[jt]sx/.test(block.tag) }));
}

export function tokensIn(source: string, file: string): Token[] {
  return scriptsOf(source, file).flatMap(({ text, offset: start, hasJsx }) => {
    let [depth, end] = [0, 0];
    return tokensOf(text, hasJsx).map(({ type, value, offset }) => {
      const bracket = type.endsWith('Punctuator') ? value : '';
      const startsLine = text.slice(end, offset).includes('\n');
      end = offset + value.length;
      if (/^[)\]}]$/.test(bracket) || type === 'TemplateTail') depth = Math.max(depth - 1, 0);
      const token = { value, offset: start + offset, depth, startsLine };
      if (/^[([{]$/.test(bracket) || type === 'TemplateHead') depth++;
      return token;
    });
  });
}

export const factOf = (tokens: Token[]): Fact => ({
  text: tokens.map(({ value }) => value).join(' '),
  offset: tokens[0].offset,
});

/** The tokens from `at` up to the first later one that `ends` them. */
function upTo(tokens: Token[], at: number, ends: (token: Token, before: Token) => boolean): Token[] {
  let end = at + 1;
  while (end < tokens.length && !ends(tokens[end], tokens[end - 1])) end++;
  return tokens.slice(at, end);
}

/** What is between the bracket at `at` and its partner, divided at the commas. */
export function itemsIn(tokens: Token[], at: number): Token[][] {
  const { depth } = tokens[at];
  const items: Token[][] = [[]];
  for (const token of upTo(tokens, at, (next) => next.depth <= depth).slice(1)) {
    if (token.value === ',' && token.depth === depth + 1) items.push([]);
    else items.at(-1)!.push(token);
  }
  return items.filter((item) => item.length > 0);
}

/** Each call of a function with one of these names. */
export function callsOf(tokens: Token[], names: string[]): { callee: Token; parameters: Token[][] }[] {
  return tokens.flatMap((callee, at) => {
    if (!names.includes(callee.value) || !/^[(<]$/.test(tokens[at + 1]?.value)) return [];
    const open = tokens.findIndex(({ value, depth }, index) => index > at && value === '(' && depth === callee.depth);
    return open < 0 ? [] : { callee, parameters: itemsIn(tokens, open) };
  });
}

const endsStatement = ({ value, depth, startsLine }: Token, before: Token) =>
  depth === 0 && (value === ';' || (startsLine && !/^[=,]$/.test(before.value) && /^[\w$]/.test(value)));

/** Each declaration of a top-level variable with one of these names, with its value. */
export function declarationsOf(tokens: Token[], names: string[]): Fact[] {
  const ends = (token: Token, before: Token) => endsStatement(token, before) || (token.value === ',' && !token.depth);
  return tokens.flatMap(({ value, depth }, at) => {
    const isDeclared = depth === 0 && names.includes(value) && /^(?:const|let|var|,)$/.test(tokens[at - 1]?.value);
    return isDeclared ? factOf(upTo(tokens, at, ends)) : [];
  });
}

const MODIFIER = /^(?:export|async|abstract|function|class|enum|const|let|var|\*)$/;

/** The values that a module exports, each with its name inside the module. `export *` is named by its source. */
export function exportsOf(tokens: Token[]): (Fact & { local: string })[] {
  const named = (local: Token, { value, offset } = local) => ({ text: value, offset, local: local.value });
  const namesAt = (at: number) =>
    /^[{[]$/.test(tokens[at].value)
      ? itemsIn(tokens, at)
          .filter((item) => item[0].value !== 'type' || item.length % 2 === 1)
          .map((item) => named(item[0], item.at(-1)))
      : named(tokens[at]);
  return tokens.flatMap(({ value, depth, startsLine }, at) => {
    const next = tokens[at + 1]?.value;
    if (value !== 'export' || !next || tokens[at - 1]?.value === '.' || (depth > 0 && !startsLine)) return [];
    if (/^(?:type|interface|declare|[:(=])$/.test(next)) return [];
    if (next === '*') return tokens.slice(at + 3, at + 4).map((token) => named(token));
    const first = at + upTo(tokens, at, (_, before) => !MODIFIER.test(before.value)).length - 1;
    // More variables may follow, each after a comma. Type arguments have commas too.
    const statement = /^(?:const|let|var)$/.test(next) ? upTo(tokens, first, endsStatement) : [];
    const later = statement.flatMap((token, index) =>
      token.value === ',' && !token.depth && /^[=:]$/.test(statement[index + 2]?.value) ? first + index + 1 : [],
    );
    return [first, ...later].flatMap(namesAt);
  });
}

export const exportsIn = (text: string, file: string): Fact[] => exportsOf(tokensIn(text, file));
