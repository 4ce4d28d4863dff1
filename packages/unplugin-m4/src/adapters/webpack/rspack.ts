/**
 * Rspack cannot be asked to match its rules again, and a call into JavaScript for each request would more than double
 * a build's time. So rules that it matches natively give an m4 file its alias, and only the requests and files that
 * mention m4 come here. With `directives`, one rule does ask about each file, which costs about as much as reading it.
 */
import { join, sep } from 'node:path';
import type { Compilation, Compiler, ResolveData, RuleSetRule } from 'webpack';
import { fileOf, MENTIONS_M4, type Options, orUndefined, packageOf, Project, type Tool } from 'm4-project';
import { COMMON_EXTENSIONS, patternOf } from '../extensions.ts';
import { keyWholeCache } from './cache.ts';
import { NAME } from './context.ts';
import { type Factory, hasRuleAs, markChanged, rspackTemplatesOf } from './internals.ts';
import { addLoader } from './plugin.ts';
import { parseRequest, Requests, withoutAlias } from './requests.ts';
import { refuseTemplates } from './templates.ts';
import { toolOf } from './tool.ts';

/** Rspack does not tell a plugin whether a request is an `import` or a `require()`. */
const KINDS = ['esm', 'commonjs'].map((dependencyType) => ({ dependencyType, fullySpecified: false }));

/** Only a request with a `!` can turn the rules off, or have them match another name. */
const MAY_MISS_RULES = new RegExp(`${MENTIONS_M4.source}|!`);
const INSTALLED = /[\\/]node_modules[\\/]/;

/** Whether the app's own files need m4 only if their names say so. */
const selectsByName = (project: Project) => project.selectsByName && project.options.directives === undefined;

/** If no resolver finds the file, Rspack reports that itself. */
function lookUp(factory: Factory, { context, request }: ResolveData): string | false {
  for (const kind of KINDS) {
    // A resolver made before the first build began would never have its cache cleared.
    const found = orUndefined(() =>
      factory.getResolver('normal', kind).resolveSync({}, context, parseRequest(request).resource),
    );
    if (found !== undefined) return found;
  }
  return false;
}

/** Whatever looks like an extension in the conditions of some rules. One too many does no harm. */
function extensionsIn(rules: unknown[] = []): string[] {
  return (rules.filter(Boolean) as RuleSetRule[]).flatMap(({ test, resource, oneOf, rules: nested }) => [
    ...(([test, resource] as string[]).join().match(/(?<=[.(|:])\w+/g) ?? []).map((word) => `.${word}`),
    ...extensionsIn(oneOf),
    ...extensionsIn(nested),
  ]);
}

/** Has the rules that follow see `a.ts.m4` as `a.ts.m4.ts`. Gives a pattern for the names that this covers. */
function addAliasRules({ options: { module } }: Compiler, project: Project): RegExp {
  const extensions = [...new Set([...COMMON_EXTENSIONS, ...extensionsIn(module.rules)])];
  module.defaultRules!.unshift({
    test: { and: [/\.m4$/, (path) => project.matches(path)] },
    oneOf: extensions.map((extension) => ({ test: patternOf(extension), as: `[resource-path]${extension}` })),
  });
  return new RegExp(extensions.map((extension) => patternOf(extension).source).join('|'));
}

export function applyToRspack(compiler: Compiler, options: Options, known?: Partial<Tool>): Project {
  const project = new Project(options, compiler.context, toolOf(compiler, known));
  const { rule, use, plainFiles } = addLoader(compiler, project);
  const requests = new Requests(project, use.ident, plainFiles);
  refuseTemplates(compiler, 'HtmlRspackPlugin', rspackTemplatesOf(compiler));

  let factory: Factory;
  let aliased: RegExp | undefined;
  let last: { selection: string; compilation: Compilation } | undefined;

  /** For what the rules miss: a request that turns them off or has a name of its own, and a rare language. */
  function rewrite(data: ResolveData): void {
    data.request = withoutAlias(data.request);
    if (!data.request.includes('!') && aliased?.test(data.request.replace(/\?.*/s, ''))) return;
    const resolved = lookUp(factory, data);
    if (resolved) data.request = requests.rewrite(data.request, resolved);
  }

  function replaceResource({ createData }: ResolveData): void {
    if (MENTIONS_M4.test(createData.resource!) && requests.goesNative(createData.request!)) {
      createData.resource = requests.aliasedResource(createData.request!);
    }
  }

  /** Rspack reads its options as the first build starts, which is also when the config file has been read. */
  let isPrepared = false;
  let isRuleNarrow = false;
  function prepare(): void {
    if (isPrepared) return;
    isPrepared = true;
    keyWholeCache(compiler, project);
    rule.test = (path) => project.matches(fileOf(path)) || plainFiles.needsLoader(path);
    isRuleNarrow = selectsByName(project);
    if (isRuleNarrow) {
      // Another package of the workspace may have `directives` of its own.
      const app = join(packageOf(project.root) ?? project.root, sep);
      rule.test = { and: [{ or: [MENTIONS_M4, { not: [app, INSTALLED] }] }, rule.test] };
      requests.isPassedOver = (path) => !MENTIONS_M4.test(path) && (path.startsWith(app) || INSTALLED.test(path));
    }
    if (!hasRuleAs(compiler)) return;
    aliased = addAliasRules(compiler, project);
    // This plugin tests its pattern natively, once on the request and once on the file.
    new compiler.webpack.NormalModuleReplacementPlugin(MAY_MISS_RULES, (data) =>
      data.createData?.resource ? replaceResource(data) : rewrite(data),
    ).apply(compiler);
  }
  compiler.hooks.beforeRun.tap(NAME, prepare);
  compiler.hooks.watchRun.tap(NAME, () => {
    prepare();
    // Rspack matches its rules again only for what a changed file imports, so every file has to count as changed.
    if (last && last.selection !== project.selection) markChanged(compiler, last.compilation.fileDependencies);
  });

  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    // A child compiler does not inherit the plugin above, and `include` may select a file of any name.
    const isChild = compilation.compiler.isChild();
    if (!isChild) [factory, last] = [normalModuleFactory, { selection: project.selection, compilation }];
    const suitsRule = isRuleNarrow ? selectsByName(project) : project.selectsByName;
    if (aliased && suitsRule && !isChild) return;
    normalModuleFactory.hooks.resolve.tap(NAME, rewrite);
    normalModuleFactory.hooks.afterResolve.tap(NAME, replaceResource);
  });
  return project;
}
