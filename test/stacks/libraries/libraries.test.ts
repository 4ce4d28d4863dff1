import { cpSync, rmSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { useStack } from '../harness/stack.ts';

const stack = useStack('libraries');
const LIB = { cwd: 'packages/lib' };
const APP = { cwd: 'packages/app' };
const TSC5 = ['node', '../../node_modules/typescript/bin/tsc'];
const TSC7 = ['node', '../../node_modules/typescript7/bin/tsc'];

const USE = `import * as lib from 'built';
import { address, debug, describe, double, limits, next, type Level } from 'built';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same: [
  Same<typeof address.port, 8080>,
  Same<typeof debug, 'debug'>,
  Same<typeof next, number[]>,
  Same<typeof limits.size, number>,
  Same<ReturnType<typeof double>, number>,
  Same<ReturnType<typeof describe>['address']['port'], 8080>,
  Same<Level, 'debug' | 'info'>,
  Same<keyof typeof lib, 'address' | 'debug' | 'describe' | 'double' | 'info' | 'limits' | 'next'>,
] = [true, true, true, true, true, true, true, true];
`;

/** Installs `dist` alone in a project that knows nothing of m4, checks its types there, and runs it. */
async function expectComplete(entry, { runs = true } = {}) {
  const cwd = 'consumer';
  rmSync(stack.path(cwd), { recursive: true, force: true });
  cpSync(stack.path('packages/lib/dist'), stack.path('consumer/node_modules/built/dist'), { recursive: true });
  stack.write({
    'consumer/node_modules/built/package.json': JSON.stringify({ name: 'built', type: 'module', exports: entry }),
    'consumer/package.json': '{ "type": "module" }',
    'consumer/use.ts': USE,
  });
  const flags = '--noEmit --strict --module nodenext --lib es2022 --skipDefaultLibCheck';
  await stack.run(`node ../node_modules/typescript/bin/tsc ${flags} use.ts`, { cwd });
  if (!runs) return;
  const script = `import('built').then((lib) => console.log(JSON.stringify([lib.describe(lib.debug), lib.double(), lib.limits])))`;
  const { stdout } = await stack.run(['node', '-e', script], { cwd });
  expect(JSON.parse(stdout)).toEqual([{ level: 'debug', address: { port: 8080 } }, 16160, { size: 1024 }]);
}

const withoutSetUp = () => stack.edit('packages/lib/tsconfig.json', '"extends": "./.m4/tsconfig.base.json",', '');

beforeEach(() => {
  for (const made of ['lib/dist', 'lib/.m4', 'app/.m4'])
    rmSync(stack.path(`packages/${made}`), { recursive: true, force: true });
});

describe.each(['tsdown', 'tsup'])('%s', (tool) => {
  test('gives a consumer complete declarations', async () => {
    await stack.run('unplugin-m4 types', LIB);
    expect((await stack.run(tool, LIB)).output).not.toMatch(/warn/i);
    await expectComplete('./dist/index.js');
  });

  test('says what to add to a tsconfig that cannot find the types', async () => {
    withoutSetUp();
    stack.write({ 'packages/lib/src/index.ts': `export * from './config.ts.m4';` });
    expect((await stack.attempt(tool, LIB)).output).toMatch(/tsconfig\.json.*may lack the types.*"extends"/s);
  });
});

test('tsup says when the types were out of date, and nothing when it makes no declarations', async () => {
  await stack.run('unplugin-m4 types', LIB);
  stack.edit('packages/lib/m4.config.js', '8080', '80');
  expect((await stack.run('tsup', LIB)).output).toContain('run unplugin-m4 types before the build');
  withoutSetUp();
  expect((await stack.run('tsup --no-dts', LIB)).output).not.toContain('may lack');
});

test("tsup carries out a plain file's directives, and says that its declarations do not", async () => {
  stack.edit('packages/lib/m4.config.js', 'defines:', `directives: 'src/*.ts', defines:`);
  stack.write({
    'packages/lib/src/index.ts':
      '// m4_if(PORT > 1)\nexport const kept = 1;\n// m4_else\nexport const dropped = 1;\n// m4_endif',
  });
  await stack.run('unplugin-m4 types', LIB);
  expect((await stack.run('tsup', LIB)).output).toMatch(/index\.ts.*may hold every branch/);
  expect(stack.read('packages/lib/dist/index.js').match(/kept|dropped/g)).toEqual(['kept', 'kept']);
});

describe('tsc', () => {
  const EMIT = '--declaration --declarationMap --sourceMap --outDir dist --rootDir .'.split(' ');

  test.each([
    ['5', TSC5],
    ['7', TSC7],
  ])('%s builds a package that needs no m4', async (_, tsc) => {
    await stack.run('unplugin-m4 types', LIB);
    await stack.run([...tsc, ...EMIT], LIB);
    await stack.run('unplugin-m4 relink dist', LIB);
    await expectComplete('./dist/src/index.js');
    expect(stack.read('packages/lib/dist/src/config.ts.js')).toMatch(/sourceMappingURL=config\.ts\.js\.map$/);
    expect(JSON.parse(stack.read('packages/lib/dist/src/config.ts.js.map')).sources).toEqual([
      '../../.m4/src/config.ts.m4.ts',
    ]);
    expect((await stack.run('unplugin-m4 relink dist', LIB)).stdout).toContain(' 0 files');
  });

  test('7 gives declarations through the content mapper, and no JavaScript', async () => {
    stack.edit(
      'packages/lib/tsconfig.json',
      '"extends": "./.m4/tsconfig.base.json"',
      '"contentMappers": [{ "package": "unplugin-m4" }]',
    );
    const tsc = [...TSC7, ...'--runExternalCode --declaration --outDir dist --rootDir src'.split(' ')];
    await stack.run([...tsc, '--emitDeclarationOnly'], LIB);
    await stack.run('unplugin-m4 relink dist', LIB);
    await expectComplete('./dist/index.js', { runs: false });

    await stack.run(tsc, LIB);
    expect(await stack.attempt('unplugin-m4 relink dist', LIB)).toMatchObject({
      ok: false,
      output: expect.stringContaining('emitDeclarationOnly'),
    });
  });
});

describe("a sibling package's m4 modules", () => {
  test.each([
    ['5', TSC5],
    ['7', TSC7],
  ])('have their types in TypeScript %s, beside a module of the same path', async (_, tsc) => {
    await stack.run('unplugin-m4 types', APP);
    // The sibling's own run leaves the app's files alone.
    await stack.run('unplugin-m4 types', LIB);
    await stack.run([...tsc, '--noEmit'], APP);
  });

  test("follow edits, and take the app's defines", async () => {
    stack.start('unplugin-m4 types --watch', APP);
    const check = async () => (await stack.attempt([...TSC5, '--noEmit'], APP)).output;
    await expect.poll(check).toBe('');
    stack.edit('packages/lib/m4.config.js', '8080', '81');
    await expect.poll(check).toContain(`'81' is not assignable`);
    stack.write({ 'packages/app/m4.config.js': 'export default { defines: { PORT: 82 } };' });
    await expect.poll(check).toContain(`'82' is not assignable`);
  });
});
