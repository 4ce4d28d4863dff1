import type { Compiler, ResolveData } from 'webpack';
import { NAME } from './context.ts';
import { parseRequest, type Requests } from './requests.ts';

type Factory = ReturnType<Compiler['createNormalModuleFactory']>;

/** Lets webpack resolve as it would, and has it match its rules again where the result is an m4 file. */
function tapWebpack(factory: Factory, requests: Requests): void {
  factory.hooks.afterResolve.tapAsync({ name: NAME, stage: -100 }, (data, done) => {
    const request = requests.rewrite(data.request, data.createData.resource!);
    if (request === data.request) return done();
    data.request = request;
    factory.hooks.resolve.callAsync(data, (error) => done(error));
  });
}

/** Rspack does not tell a plugin whether a request is an `import` or a `require()`. */
const KINDS = ['esm', 'commonjs'].map((dependencyType) => ({ dependencyType, fullySpecified: false }));

function lookUp(factory: Factory, { context, request }: ResolveData): string | false {
  for (const kind of KINDS) {
    try {
      // A resolver made before the first build began would never have its cache cleared.
      return factory.getResolver('normal', kind).resolveSync({}, context, parseRequest(request).resource);
    } catch {
      // If no resolver finds it, Rspack reports that itself.
    }
  }
  return false;
}

/** Rspack cannot be asked to match again, so we look first where a request leads. */
function tapRspack(factory: Factory, requests: Requests): void {
  factory.hooks.beforeResolve.tap({ name: NAME, stage: 100 }, (data) => {
    const resolved = lookUp(factory, data);
    if (resolved) data.request = requests.rewrite(data.request, resolved);
  });
  factory.hooks.afterResolve.tap(NAME, ({ createData }) => {
    if (createData.resource?.includes('.m4')) createData.resource = requests.resourceForRspack(createData.request!);
  });
}

export function tapResolving(compiler: Compiler, requests: Requests): void {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => void (data.request = requests.withoutAlias(data.request)));
    ('rspack' in compiler ? tapRspack : tapWebpack)(factory, requests);
  });
}
