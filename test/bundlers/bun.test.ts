import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bun } from '../support/bun.js';
import { inSubprocess, run } from './harness/driver.ts';
import { createProject, removeProjects } from './harness/project.ts';
import { choosing, listing, TELLING_BUILD } from './harness/sources.ts';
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

function runInBun(project, script, variables = {}) {
  if (!existsSync(project.path('node_modules/unplugin-m4'))) project.install('unplugin-m4');
  const env = { ...process.env, NODE_ENV: undefined, ...variables };
  return spawnSync(bun!, ['--no-install', script], { cwd: project.root, encoding: 'utf8', env });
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

/** A server that imports a page. Both import a module with a branch for each side, and one that tells of the build. */
const FULL_STACK = {
  ...TELLING_BUILD,
  'src/side.ts': listing('SERVER', 'on-server', 'on-client'),
  'src/client.ts': `import side from './side.ts'; import build from './build.js.m4'; console.log(side, build);`,
  'src/page.html': `${choosing('SERVER', 'on-server', 'on-client', ['<!-- ', ' -->'])}<script src="./client.ts"></script>`,
  'src/server.js': `import page from './page.html'; import './client.ts';
    const { url } = Bun.serve({ hostname: '127.0.0.1', port: 0, routes: { '/': page } });
    const html = await (await fetch(url)).text();
    const [, script] = /src="(.*?)"/.exec(html) ?? [];
    console.log(html, script && (await (await fetch(new URL(script, url))).text()));
    process.exit();`,
  'plugin.js': `import m4 from 'unplugin-m4/bun'; export default m4();`,
  'preload.js': `import plugin from './plugin.js'; await Bun.plugin(plugin);`,
};
const marksIn = (text) => text.match(/\bon-(?:server|client)|\w+ (?:true|false) (?:true|false)/g).sort();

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

    it('gives a server and the page that it imports each their own side', () => {
      const project = createProject({
        ...FULL_STACK,
        'build.js': `import plugin from './plugin.js';
          const { outputs } = await Bun.build({ entrypoints: ['src/server.js'], target: 'bun', plugins: [plugin] });
          console.log(JSON.stringify(await Promise.all(outputs.map((output) => output.text()))));`,
      });
      const [server, ...page] = JSON.parse(runInBun(project, 'build.js').stdout);
      expect(marksIn(server)).toEqual(['on-server', 'production true false']);
      expect(marksIn(page.join())).toEqual(['on-client', 'on-client', 'production false false']);
    });

    it('serves a page with the plugin that bunfig.toml lists first, and refuses any other set-up', () => {
      const project = createProject({ ...FULL_STACK, 'other.js': `export default { name: 'other', setup() {} };` });
      function serve(...plugins) {
        const bunfig = `preload = ["./preload.js"]\n[serve.static]\nplugins = ${JSON.stringify(plugins)}`;
        project.write({ 'bunfig.toml': bunfig });
        return runInBun(project, 'src/server.js');
      }
      expect(marksIn(serve('./plugin.js', './other.js').stdout)).toEqual([
        'development false true',
        'development true false',
        'on-client',
        'on-client',
        'on-server',
      ]);
      expect(serve('./other.js', './plugin.js').stderr).toContain('must be the first of the plugins');
      expect(serve().stderr).toMatch(/page\.html:1:\d.*every branch.*\[serve\.static\]/);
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

    it("carries out directives, warns of one that is not covered, and lets .env.MODE win over Bun's own .env", () => {
      const imports = `import a from './a.ts'; import raw from './a.ts?raw'; import build from './build.js.m4';
        import c from '../c.js'; const value = [a, raw.includes('no'), require('./b.cjs'), c, build];`;
      const project = projectPrinting(imports, {
        ...PRELOADED,
        ...TELLING_BUILD,
        '.env': 'M4_TEST_NAME=base',
        '.env.production': 'M4_TEST_NAME=production',
        '.env.firefox': 'M4_TEST_NAME=own',
        'src/a.ts': listing('SERVER'),
        'src/b.cjs': choosing('!SERVER', 'exports.client = true;', 'exports.server = true;'),
        'c.js': listing('SERVER'),
      });
      const { stdout, stderr } = runInBun(project, 'src/main.js', { M4_MODE: 'firefox', NODE_ENV: 'production' });
      expect(JSON.parse(stdout)).toEqual([['yes'], false, { server: true }, ['yes', 'no'], 'firefox true false own']);
      expect(stderr.match(/\w+\.js:\d+:.*/g)).toEqual([expect.stringMatching(/^c\.js:2:.*uncovered-directive/)]);
    });

    it('fails when an earlier plugin has loaded a file with directives', () => {
      const project = projectPrinting(`import value from './a.ts';`, {
        ...PRELOADED,
        ...TELLING_BUILD,
        'preload.js': `const load = async ({ path }) => ({ contents: await Bun.file(path).text(), loader: 'ts' });
          Bun.plugin({ name: 'rival', setup: (build) => void build.onLoad({ filter: /a\\.ts$/ }, load) });
          ${PRELOADED['preload.js']}`,
        'src/a.ts': listing('SERVER'),
      });
      const { status, stderr } = runInBun(project, 'src/main.js');
      expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.ts:2:\d.*every branch.*another plugin/)]);
    });

    it.each(['--watch', '--hot'])('follows an include as it is broken and mended, and .env, under %s', async (flag) => {
      const files = {
        ...PRELOADED,
        'm4.config.js': 'export default ({ env }) => ({ defines: { NAME: env.M4_TEST_NAME } });',
        '.env': 'M4_TEST_NAME=old',
        'src/a.js.m4': `export default "include(lib.m4)";`,
        'src/lib.m4': 'first',
      };
      const project = projectPrinting(`import value from './a.js.m4';`, files);
      project.install('unplugin-m4');
      const child = spawn(bun!, ['--no-install', flag, 'src/main.js'], { cwd: project.root });
      const closed = once(child, 'close');
      onTestFinished(() => (child.kill(), closed.then(() => {})));
      let log = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
      for (const [text, expected, file = 'src/lib.m4'] of [
        ['first', '"first"'],
        ['edited', '"edited"'],
        ['`', 'lib.m4:1:'],
        ['mended NAME', '"mended old"'],
        ['M4_TEST_NAME=new', '"mended new"', '.env'],
      ]) {
        // Saved until it is seen, since Bun takes a file into its watch just after it has run the module.
        const save = () => (log.includes(expected) || project.write({ [file]: text }), expect(log).toContain(expected));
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
