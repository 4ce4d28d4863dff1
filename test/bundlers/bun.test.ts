import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bun } from '../support/bun.js';
import { inSubprocess, run } from './harness/driver.ts';
import { removeProjects } from './harness/project.ts';
import { placeOf, traceIn } from './harness/trace.ts';
import { PATIENCE } from './harness/watcher.ts';
import { describeBundler } from './suites/index.ts';
import { describeLoaders, projectPrinting } from './suites/loaders.ts';

const driver = inSubprocess(bun, new URL('drivers/bun.ts', import.meta.url), {
  name: 'Bun',
  lacks: {
    watch: 'Bun.build has no watch mode, and the command takes no plugins',
    sass: "it cannot pass one plugin's output to another",
    alias: "its aliases are tsconfig's paths, which are tested below",
  },
});

function runInBun(project, script) {
  project.install('unplugin-m4');
  return spawnSync(bun!, ['--no-install', script], { cwd: project.root, encoding: 'utf8' });
}

/** The result of `report`, a function's text, for a build that stays in memory. */
function buildInMemory(project, sourcemap, report) {
  project.write({
    'build.js': `import m4 from 'unplugin-m4/bun';
      const config = { entrypoints: ['src/main.js'], sourcemap: '${sourcemap}', throw: false, plugins: [m4()] };
      console.log(JSON.stringify(await (${report})(await Bun.build(config))));`,
  });
  return JSON.parse(runInBun(project, 'build.js').stdout);
}

describe.skipIf(!bun)('with Bun', () => {
  afterAll(removeProjects);
  describeBundler(driver);
  describeLoaders(driver, 'bun', bun);

  describe('the bundler', () => {
    it("follows tsconfig's paths and JSX options, import attributes and Bun's own loaders", async () => {
      const imports = `import a from '@/a.tsx.m4'; import b from '@/b.sql.m4' with { type: 'text' };
        import c from './c.toml.m4'; const value = [a, b, c];`;
      const project = projectPrinting(imports, {
        'tsconfig.json':
          '{ "compilerOptions": { "jsx": "react", "jsxFactory": "String", "paths": { "@/*": ["./src/*"] } } }',
        'src/a.tsx.m4': 'export default <a-PORT />;',
        'src/b.sql.m4': 'LIMIT PORT',
        'src/c.toml.m4': 'port = PORT',
      });
      const outcome = await driver.build(project.job({ options: '{ defines: { PORT: 80 } }' }));
      expect(await run(outcome)).toEqual(['a-80', 'LIMIT 80', { port: 80 }]);
    });

    it('refuses a CSS module whose name the import hides, rather than leave its classes global', async () => {
      const project = projectPrinting(`import value from 'lib';`, {
        'node_modules/lib/package.json': '{ "name": "lib", "exports": "./a.module.css.m4" }',
        'node_modules/lib/a.module.css.m4': '.a { top: 0 }',
      });
      expect((await driver.build(project.job())).errors.join()).toMatch(/a\.module\.css\.m4.*shows its \.m4/);
    });

    it('gives an error its position', () => {
      const project = projectPrinting(`import value from './a.js.m4';`, { 'src/a.js.m4': '\n1 + `open' });
      const position = buildInMemory(project, 'none', '({ logs }) => logs[0].position');
      expect(position).toMatchObject({ file: project.path('src/a.js.m4'), line: 2, column: 5, lineText: '1 + `open' });
    });

    it.each([
      ['external', 'async ({ outputs: [js, map] }) => [await js.text(), await js.sourcemap.text(), await map.text()]'],
      ['inline', "async ({ outputs: [js] }) => [await js.text(), atob((await js.text()).split('base64,').at(-1))]"],
    ])('traces an %s map that is never written', (kind, report) => {
      const files = { 'src/a.js.m4': "dnl\ninclude(`b.m4')", 'src/b.m4': 'dnl\n\n  export default "token";' };
      const project = projectPrinting(`import value from './a.js.m4';`, files);
      const [code, ...maps] = buildInMemory(project, kind, report);
      for (const map of maps) expect(traceIn(code, map, /.token/)).toEqual(placeOf(project, 'src/b.m4', /.token/));
    });
  });

  describe('the runtime', () => {
    const PRELOADED = {
      'bunfig.toml': 'preload = ["./preload.js"]',
      'preload.js': `import m4 from 'unplugin-m4/bun'; await Bun.plugin(m4({ exclude: '**/plain.*' }));`,
      'm4.config.js': 'export default { defines: { PORT: 8080 } };',
    };

    it('imports and requires m4 files', () => {
      const imports = `import a from './a.ts.m4'; import b from './b.json.m4'; import raw from './a.ts.m4?raw';
        import plain from './plain.m4.js'; const value = [a, b, raw, require('./c.m4.ts').c, plain];`;
      const project = projectPrinting(imports, {
        ...PRELOADED,
        'src/a.ts.m4': 'export default PORT!;',
        'src/b.json.m4': '{ "b": PORT }',
        'src/c.m4.ts': 'export const c: number = incr(PORT);',
        'src/plain.m4.js': 'export default "PORT";',
      });
      const { stdout, stderr } = runInBun(project, 'src/main.js');
      expect(stderr).toBe('');
      expect(JSON.parse(stdout)).toEqual([8080, { b: 8080 }, 'export default 8080!;', 8081, 'PORT']);
    });

    it.each(['--watch', '--hot'])('follows an include as it is edited, broken and mended under %s', async (flag) => {
      const files = { ...PRELOADED, 'src/a.js.m4': `export default "include(lib.m4)";`, 'src/lib.m4': 'first' };
      const project = projectPrinting(`import value from './a.js.m4';`, files);
      project.install('unplugin-m4');
      const child = spawn(bun!, ['--no-install', flag, 'src/main.js'], { cwd: project.root });
      const closed = once(child, 'close');
      onTestFinished(() => (child.kill(), closed.then(() => {})));
      let log = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
      for (const [text, expected] of [
        ['first', '"first"'],
        ['edited', '"edited"'],
        ['`', 'lib.m4:1:'],
        ['mended', '"mended"'],
      ]) {
        // Saved until it is seen, since Bun takes a file into its watch just after it has run the module.
        const save = () => (
          log.includes(expected) || project.write({ 'src/lib.m4': text }),
          expect(log).toContain(expected)
        );
        await vi.waitFor(save, { ...PATIENCE, interval: 500 });
      }
    });

    it('stops at an m4 error, with its place', () => {
      const project = projectPrinting(`import value from './a.js.m4';`, { ...PRELOADED, 'src/a.js.m4': '\n1 + `open' });
      const { status, stderr } = runInBun(project, 'src/main.js');
      expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.js\.m4:2:\d.*1 \+ `open/s)]);
    });
  });
});
