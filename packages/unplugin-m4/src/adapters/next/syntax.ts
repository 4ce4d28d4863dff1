/** What we ask of a route file's syntax tree, which comes from Next's own parser. */

/** As much of SWC's nodes as we use. */
export interface Node {
  type: string;
  /** An identifier's name, or the pattern of a property. */
  value?: string | Node;
  kind?: string;
  typeOnly?: boolean;
  isTypeOnly?: boolean;
  body?: unknown;
  specifiers?: Node[];
  declarations?: Node[];
  elements?: (Node | null)[];
  properties?: Node[];
  id?: Node;
  identifier?: Node;
  declaration?: Node;
  decl?: Node;
  local?: Node;
  orig?: Node;
  exported?: Node;
  name?: Node;
  key?: Node;
  left?: Node;
  argument?: Node;
}

/** The names of the values that a statement or a pattern binds. A signature with no body binds none. */
function boundBy(node: Node | null | undefined): string[] {
  if (!node || node.typeOnly || node.isTypeOnly) return [];
  if (node.type === 'Identifier') return [node.value as string];
  if (node.type === 'KeyValuePatternProperty') return boundBy(node.value as Node);
  if (/^(?:Function|Class)/.test(node.type)) return node.body ? boundBy(node.identifier) : [];
  if (node.type === 'ExportDefaultDeclaration') return boundBy(node.decl);
  if (!/^(?:Import|Variable|ExportDeclaration|RestElement)|Pattern/.test(node.type)) return [];
  const { specifiers, declarations, elements, properties, declaration, local, id, left, key, argument } = node;
  const parts = specifiers ?? declarations ?? elements ?? properties;
  return parts ? parts.flatMap(boundBy) : boundBy(declaration ?? local ?? id ?? left ?? key ?? argument);
}

function exportedBy(node: Node): string[] {
  if (node.type === 'ExportDeclaration') return boundBy(node);
  if (node.type === 'ExportDefaultExpression') return ['default'];
  if (node.decl) return node.decl.body && node.decl.type !== 'TsInterfaceDeclaration' ? ['default'] : [];
  if (node.type !== 'ExportNamedDeclaration' || node.typeOnly) return [];
  const values = node.specifiers!.filter(({ isTypeOnly }) => !isTypeOnly);
  return values.map(({ exported, orig, name }) => (exported ?? orig ?? name)!.value as string);
}

const repeatedIn = (names: string[]) => names.find((name, index) => names.indexOf(name) < index);

/** A name that one scope declares twice, or that is exported twice. */
export function duplicateIn(tree: unknown, isTop = true): string | undefined {
  if (typeof tree !== 'object' || tree === null) return undefined;
  const { body, stmts } = tree as { body?: unknown; stmts?: Node[] };
  // `var` may be repeated, and so may a function inside another.
  const statements = isTop ? (body as Node[]) : (stmts?.filter(({ type }) => type !== 'FunctionDeclaration') ?? []);
  let found =
    repeatedIn(statements.filter(({ kind }) => kind !== 'var').flatMap(boundBy)) ??
    repeatedIn(statements.flatMap(exportedBy));
  for (const part of Object.values(tree)) found ??= duplicateIn(part, false);
  return found;
}

const withoutPlaces = (key: string, value: unknown) => (key === 'span' || key === 'ctxt' ? undefined : value);

/** For each wanted export, text that is the same wherever the export is. Of a function, only its presence counts. */
export function exportsOf({ body }: Node, isValue: RegExp, isFunction: RegExp): Map<string, string> {
  const found = new Map<string, string>();
  for (const statement of body as Node[]) {
    for (const name of exportedBy(statement)) {
      if (isFunction.test(name)) found.set(name, '');
      if (isValue.test(name)) found.set(name, (found.get(name) ?? '') + JSON.stringify(statement, withoutPlaces));
    }
  }
  return found;
}
