/** What a macro does with one of its arguments. */
export type Role =
  /** The name of the macro that it defines. */
  | 'definition'
  /** The name of a loop's variable. */
  | 'variable'
  /** The name of a macro that it looks at, removes or calls. */
  | 'use'
  /** Text that it stores, to be read later. */
  | 'body'
  /** Text that it may or may not expand to. */
  | 'branch'
  /** Text that it expands to, once for each round of a loop. */
  | 'round'
  /** The name of a file. */
  | 'path'
  /** Text that it hands to a macro defined as text. */
  | 'passed'
  /** Text that it changes before that is read again. */
  | 'changed'
  /** JSON, or the name of a macro that holds it. */
  | 'json'
  /** The same, or else text that it reads as a list of arguments. */
  | 'list'
  /** Text that is never read again. */
  | 'data';

/** The last role of each list holds for any further arguments. A builtin that is not listed takes only data. */
const ROLES = new Map<string, readonly Role[]>();

function assign(builtins: string, ...roles: Role[]): void {
  for (const name of builtins.split(' ')) ROLES.set(name, roles);
}

assign('define pushdef', 'definition', 'body', 'data');
assign('undefine popdef defn dumpdef traceon traceoff', 'use');
assign('ifdef m4_iftrue', 'use', 'branch', 'branch', 'data');
assign('indir', 'use', 'passed');
assign('builtin', 'data', 'passed');
assign('shift', 'passed');
assign('m4wrap', 'body');
assign('include sinclude paste spaste m4_read m4_require', 'path', 'data');
assign('substr translit patsubst regexp format', 'changed');
assign('m4_get', 'json', 'data');
assign('m4_for', 'variable', 'data', 'data', 'round', 'round', 'data');
assign('m4_foreach', 'variable', 'list', 'round');
assign('m4_entries', 'variable', 'variable', 'json', 'round');

/** The role of argument `index`, from 1, in a builtin's call that has `count` of them. */
export function roleOf(builtin: string, index: number, count: number): Role {
  if (builtin === 'ifelse') {
    const isDefault = index % 3 === 1 && index > 1 && index + 2 > count;
    return index % 3 === 0 || isDefault ? 'branch' : 'data';
  }
  const roles = ROLES.get(builtin);
  return roles === undefined ? 'data' : roles[Math.min(index, roles.length) - 1];
}
