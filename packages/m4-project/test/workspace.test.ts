import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { canonical, rootFor, Subscription } from '../dist/index.js';
import { compile } from '../dist/public.js';
import { createFolder } from './support.ts';

describe('compile()', () => {
  it("finds the file's config, and gives the code, its map, its files and its warnings", () => {
    const { path } = createFolder({
      'm4.config.ts': 'export default { includePaths: "macros", defines: { A: 1 as number, B: 2 } };',
      'macros/lib.m4': 'A',
      'src/a.js.m4': "include(`lib.m4') B __file__ incr(1, 2)",
    });
    expect(compile(path('src/a.js.m4'), { defines: { B: 3 } })).toEqual({
      code: '1 3 src/a.js.m4 2',
      map: expect.objectContaining({ version: 3, sources: expect.arrayContaining([path('src/a.js.m4')]) }),
      dependencies: [path('src/a.js.m4'), path('macros/lib.m4'), path('m4.config.ts')],
      missingDependencies: expect.arrayContaining([path('src/lib.m4')]),
      diagnostics: [expect.objectContaining({ severity: 'warning' })],
    });
  });

  it('sees each edit of the config', () => {
    const { path, write } = createFolder({ 'a.js.m4': 'A' });
    for (const value of ['1', '2']) {
      write({ 'm4.config.js': `export default { defines: { A: ${value} } };` });
      expect(compile(path('a.js.m4')).code).toBe(value);
    }
  });

  it("never runs a dependency's config file, and gives it the defines of the app that installed it", () => {
    const { path } = createFolder({
      'm4.config.js': 'export default { defines: { A: 1 } };',
      'node_modules/dep/package.json': '{}',
      'node_modules/dep/m4.config.js': 'throw new Error("it ran");',
      'node_modules/dep/a.js.m4': 'A',
    });
    expect(compile(path('node_modules/dep/a.js.m4')).code).toBe('1');
    expect(rootFor(path('node_modules/dep/a.js.m4'), path('node_modules/dep'))).toBe(path('.'));
  });

  describe("a library that its package's options do not reach", () => {
    function warningsOf(m4, library, config = {}) {
      const { path, write } = createFolder({
        'm4.config.js': `export default ${JSON.stringify({ syntax: 'code', ...config })};`,
        'node_modules/kit/package.json': JSON.stringify({ m4 }),
        'node_modules/kit/lib.m4': library,
        'a.js.m4': 'm4_require(kit/lib.m4)COLOUR',
      });
      const { diagnostics, dependencies } = compile(path('a.js.m4'));
      for (const { code, file } of diagnostics) {
        expect([code, file]).toEqual(['ignored-config', path('node_modules/kit/lib.m4')]);
        expect(dependencies).toContain(path('node_modules/kit/package.json'));
      }
      write({ 'node_modules/kit/package.json': '{ "m4": { "syntax": "code" } }', 'node_modules/kit/lib.m4': '' });
      expect(compile(path('a.js.m4')).diagnostics).toEqual([]);
      return diagnostics.map(({ message }) => /not with the (.*?) of /.exec(message)![1]);
    }
    const themed = [
      { syntax: 'code', defines: { THEME: 'light', UNUSED: 1 } },
      'm4_define(<~COLOUR~>, THEME)',
    ] as const;

    it('draws one warning that names them', () => {
      expect(warningsOf({ syntax: 'classic' }, "define(`COLOUR', `red')")).toEqual(['syntax: "classic"']);
      expect(warningsOf({}, 'define(COLOUR, red);')).toEqual(['syntax: "classic"']);
      expect(warningsOf(...themed)).toEqual(['defines.THEME']);
    });

    it('draws none where that makes no difference', () => {
      expect(warningsOf(...themed, { defines: { THEME: 'dark' } })).toEqual([]);
      expect(warningsOf(...themed, { ignoreWarnings: ['ignored-config'] })).toEqual([]);
      expect(warningsOf({ syntax: 'classic' }, 'm4_define(<~COLOUR~>, red)')).toEqual([]);
      expect(warningsOf(undefined, 'm4_define(<~COLOUR~>, THEME)')).toEqual([]);
    });
  });

  it.each([
    ['an error in the file', { 'a.js.m4': "include(`absent.m4')" }, /a\.js\.m4:1:0.*absent\.m4/s],
    ['a missing file', {}, /a\.js\.m4.*cannot read it/],
    ['a broken config', { 'a.js.m4': '', 'm4.config.js': 'export default 1;' }, /cannot use m4\.config\.js/],
  ])('throws an M4Error, with what to watch, for %s', (_, files, message) => {
    const { path } = createFolder(files);
    expect(() => compile(path('a.js.m4'))).toThrow(
      expect.objectContaining({
        name: 'M4Error',
        message: expect.stringMatching(message),
        missingDependencies: expect.arrayContaining([path('m4.config.ts')]),
      }),
    );
  });

  it('throws a TypeError for wrong arguments', () => {
    expect(() => compile(undefined)).toThrow(/takes a path/);
    expect(() => compile('a.js.m4', { define: {} })).toThrow(TypeError);
  });
});

it('makes every spelling of a path the same', () => {
  const { link, path, root } = createFolder({ 'real/a.m4': '' });
  link('link', 'real');
  for (const name of ['a.m4', 'new/b.m4']) {
    for (const folder of ['real', './link', 'nope/../real/', '../app//link']) {
      expect(canonical(`${folder}/${name}`, root)).toBe(path(`real/${name}`));
    }
  }
});

describe('a runaway', () => {
  const LOOP = "COUNT()define(`again', `again')again";

  async function openCounting(files, options = {}) {
    const folder = createFolder(files);
    const COUNT = vi.fn(() => '');
    const project = await folder.open({ defines: { COUNT }, limits: { work: 10_000 }, ...options });
    return { ...folder, COUNT, codeOf: (name) => project.compile(name).code };
  }

  it('is paid for once, until one of its files changes', async () => {
    const { COUNT, codeOf, write } = await openCounting({ 'a.js.m4': "include(`b.m4')", 'b.m4': LOOP });
    expect([codeOf('a.js.m4'), codeOf('a.js.m4'), COUNT.mock.calls.length]).toEqual([undefined, undefined, 1]);
    write({ 'b.m4': 'mended' });
    expect(codeOf('a.js.m4')).toBe('mended');
  });

  it('in the prelude is paid for once for all modules, until it is mended', async () => {
    const { COUNT, codeOf, write } = await openCounting(
      { 'p.m4': LOOP, 'a.js.m4': 'a', 'b.js.m4': 'b' },
      { prelude: 'p.m4' },
    );
    expect([codeOf('a.js.m4'), codeOf('b.js.m4'), COUNT.mock.calls.length]).toEqual([undefined, undefined, 1]);
    write({ 'p.m4': '' });
    expect([codeOf('a.js.m4'), codeOf('b.js.m4')]).toEqual(['a', 'b']);
  });

  it.each([
    ["a call of the prelude's macro", "define(`again', `again')", 'again'],
    ['an include', '', "include(`loop.m4')"],
    ['a file that includes itself', '', "include(`self.m4')"],
    ["the prelude's wrapped text", "m4wrap(`last')", "define(`last', `last')"],
  ])('through %s fails no other module', async (_, prelude, source) => {
    const files = {
      'p.m4': prelude,
      'a.js.m4': source,
      'b.js.m4': 'b',
      'loop.m4': LOOP,
      'self.m4': "include(`self.m4')",
    };
    const { codeOf } = await openCounting(files, { prelude: 'p.m4', limits: { work: 1e6, depth: 500 } });
    expect([codeOf('a.js.m4'), codeOf('b.js.m4')]).toEqual([undefined, expect.stringMatching(/^b/)]);
  });
});

describe('a subscription', () => {
  const PATIENCE = { timeout: 30_000 };

  function subscribe() {
    const changes: unknown[] = [];
    const subscription = new Subscription((more) => changes.push(...more));
    onTestFinished(() => subscription.clear());
    return { subscription, hears: (...all) => vi.waitFor(() => expect(changes).toEqual(all), PATIENCE) };
  }

  it('hears once of each change since a file was read, whatever other subscriptions do', async () => {
    const { open, path, write } = createFolder({ 'a.js.m4': "include(`b.m4')sinclude(`c.m4')", 'b.m4': '1' });
    const compiled = (await open()).compile('a.js.m4');
    write({ 'b.m4': '2' });
    const [one, other] = [subscribe(), subscribe()];
    for (const { subscription } of [one, other]) subscription.follow('a', compiled);
    other.subscription.clear();
    const edit = { path: path('b.m4'), exists: true, keys: ['a'] };
    await one.hears(edit);
    write({ 'c.m4': '' });
    await one.hears(edit, { path: path('c.m4'), exists: true, keys: ['a'] });
    await other.hears();
  });

  it("does not repeat what the bundler's watcher saw, by any spelling", async () => {
    const { link, open, path, write } = createFolder({ 'a.js.m4': "include(`b.m4')", 'b.m4': '1' });
    link('../linked', '.');
    const { subscription, hears } = subscribe();
    subscription.follow('a', (await open()).compile('a.js.m4'));
    write({ 'b.m4': '2' });
    expect(subscription.acknowledge(path('../linked/b.m4'))).toEqual(['a']);
    write({ 'a.js.m4': '' });
    await hears({ path: path('a.js.m4'), exists: true, keys: ['a'] });
  });
});
