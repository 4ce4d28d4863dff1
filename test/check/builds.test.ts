import { afterAll, describe, expect, it } from 'vitest';
import { removeProjects } from '../bundlers/harness/project.ts';
import { CONFIG, createApp, either, TWO_MODES } from './support.ts';

afterAll(removeProjects);

const failingIf = (condition) => `// m4_if(${condition})\n// m4_error(no)\n// m4_endif\n`;

describe('check, over the builds', () => {
  it('passes a sound project, and says that it has no types to check', async () => {
    const app = createApp({ 'src/a.js': either('a();', 'b();'), 'src/b.css.m4': 'a { grid-area: BROWSER }' });
    const stdout = 'Found no problems in 8 builds of 2 modules. Types were not checked: there is no tsconfig.json.\n';
    expect(await app.check()).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  const app = createApp({
    'm4.config.js': CONFIG,
    'src/a.js': failingIf('true'),
    'src/b.css': failingIf("BROWSER == 'firefox'"),
    'src/c.md': failingIf("BROWSER == 'firefox' && SERVER"),
    'src/d.js': failingIf('!SERVER'),
    'src/e.js': failingIf("BROWSER == 'chrome' || DEBUG"),
    'src/f.js': failingIf("BROWSER == 'chrome' && !SERVER && !DEBUG"),
    'ops/g.yml.m4': 'm4_errprint(<~only a note~>)\nm4_include(<~absent.m4~>)',
    'src/library.m4': 'm4_error(<~no module~>)',
    'node_modules/dependency/a.js.m4': 'm4_error(<~not ours~>)',
    'dist/a.js.m4': 'm4_error(<~a copy~>)',
  });

  it('gives each problem once, in the order of the files, with the fewest words for its builds', async () => {
    const { status, problems, stdout } = await app.check();
    expect(problems.map((problem) => problem.replace(/ [\w-]+,/, ''))).toEqual([
      'ops/g.yml.m4:2 all builds',
      'src/a.js:2 all builds',
      'src/b.css:2 firefox',
      'src/c.md:2 firefox ssr',
      'src/d.js:2 client',
      'src/e.js:2 chrome, dev',
      'src/f.js:2 chrome client non-dev',
    ]);
    expect([status, stdout]).toEqual([1, expect.stringContaining('Found 7 errors in 8 builds of 7 modules.')]);
  });

  it('is narrowed by --mode, --ssr and --dev', async () => {
    const { problems, stdout } = await app.check('--mode', 'firefox', '--ssr', '--no-dev');
    expect(problems.map((problem) => problem.split(':')[0])).toEqual([
      'ops/g.yml.m4',
      'src/a.js',
      'src/b.css',
      'src/c.md',
    ]);
    expect(problems[0]).toMatch(/, firefox ssr non-dev$/);
    expect(stdout).toContain('in 1 build of');
  });

  it('refuses a mode that is not listed', async () => {
    const stderr = expect.stringContaining('as in --mode firefox');
    expect(await app.check('--mode', 'firefx')).toMatchObject({ status: 1, stderr });
  });

  it('takes development and production for modes, each with its .env, and names the build whose config throws', async () => {
    const { problems, stderr } = await createApp({
      'm4.config.js': `export default ({ env, ssr }) => {
        if (ssr && !env.API) throw new Error('API is not set');
        return { syntax: 'code', directives: 'src/**', defines: { API: env.API ?? '' } };
      };`,
      '.env.development': 'API=local',
      'src/a.js':
        failingIf("API == 'local'") + either('', '').replace("BROWSER == 'firefox'", "API == 'on the server'"),
    }).check();
    expect(problems).toEqual([
      'm4.config.js:1 config, production ssr',
      expect.stringMatching(/^src\/a.js:2 .*, development$/),
    ]);
    expect(stderr).toContain('API is not set');
  });

  it('tells builds apart that differ only in what a function gives', async () => {
    const counting = createApp({
      'm4.config.js': `export default ({ mode }) => ({ syntax: 'code', defines: { PORT: () => mode === 'production' ? '' : 1 } });`,
      'src/a.json.m4': '{ "port": PORT() }',
    });
    expect((await counting.check()).problems).toEqual(['src/a.json.m4:1 invalid-json, production']);
  });

  it('sees a define that is used only through the prelude, a library or a name that is put together', async () => {
    const fails = (text) => `m4_ifelse(${text}, true, <~m4_error(no)~>)`;
    const { problems } = await createApp({
      'm4.config.js': CONFIG.replace('defines', "prelude: 'prelude.m4', defines"),
      'prelude.m4': 'm4_define(<~TARGET~>, BROWSER)',
      'src/library.m4': 'm4_define(<~SIDE~>, SERVER)m4_dnl\n',
      'src/a.js': failingIf("TARGET == 'firefox'"),
      ...Object.fromEntries(
        ['b', 'c'].map((name) => [`src/${name}.txt.m4`, `m4_include(<~library.m4~>)${fails('SIDE')}`]),
      ),
      'src/d.txt.m4': fails('m4_defn(<~DE~><~BUG~>)'),
    }).check();
    expect(problems.map((problem) => problem.replace(/:.*,/, ''))).toEqual([
      'src/a.js firefox',
      'src/b.txt.m4 ssr',
      'src/c.txt.m4 ssr',
      'src/d.txt.m4 dev',
    ]);
  });

  it('reports invalid JSON where it was written', async () => {
    const { problems, stderr } = await createApp({
      'src/plain.json': `{\n  "a": 1,\n${either('"b": 2', '')}}`,
      'src/macros.m4': 'm4_dnl\nm4_define(<~PAIR~>, <~"$1" 1~>)m4_dnl\n',
      'src/manifest.json.m4': 'm4_include(<~macros.m4~>)m4_dnl\n{\n  PAIR(a)\n}',
    }).check();
    expect(problems).toEqual(['src/macros.m4:2 invalid-json, all builds', 'src/plain.json:2 invalid-json, chrome']);
    expect(stderr).toMatch(
      /^src\/macros.m4:2:27: .* colon expected .*in the expansion of `PAIR' at src\/manifest.json.m4:3:2/s,
    );
    expect(stderr).toContain('src/plain.json:2:8: error: it does not expand to JSON: nothing follows this comma');
  });

  it('reports a directive that is not covered, unless its file is included, excluded or no source', async () => {
    const text = either('a();', 'b();');
    const { status, problems } = await createApp({
      'm4.config.js': TWO_MODES.replace("directives: 'src/**'", "exclude: 'examples/**'"),
      'src/main.js.m4': 'm4_include(<~part.js~>)',
      ...Object.fromEntries(
        ['src/a.js', 'src/build/b.js', 'src/part.js', 'examples/a.js', 'README.md', 'dist/a.js', 'build/a.js'].map(
          (name) => [name, text],
        ),
      ),
    }).check();
    expect([status, ...problems]).toEqual([
      1,
      'src/a.js:1 uncovered-directive, all builds',
      'src/build/b.js:1 uncovered-directive, all builds',
    ]);
  });
});

describe('never-taken', () => {
  const mistyped = either('a();', 'b();').replace('firefox', 'firefx');
  const files = {
    'src/a.js': mistyped,
    'src/chain.js.m4': `m4_if(BROWSER == 'chrome')\na();\nm4_elif(BROWSER == 'firefox')\nb();\nm4_else\nc();\nm4_endif\n`,
    'src/guard.js': failingIf("BROWSER == 'safari'"),
    'src/macros.m4': `m4_define(<~PICK~>, <~m4_if($1 > 5) 1 m4_else 2 m4_endif~>)m4_dnl\n${mistyped}`,
    'src/user.js.m4': `m4_include(<~macros.m4~>)m4_include(<~pack/macros.m4~>)m4_define(<~N~>, 1)\nPICK(N);`,
    'node_modules/pack/package.json': '{ "name": "pack" }',
    'node_modules/pack/macros.m4': mistyped,
  };
  const ALL = ['src/a.js:1 never-taken', 'src/chain.js.m4:5 never-taken', 'src/macros.m4:2 never-taken'];

  it("is for conditions on defines in the project's own files, and gives the values that they have", async () => {
    const app = createApp(files);
    const { status, problems, stderr } = await app.check();
    expect([status, ...problems]).toEqual([1, ...ALL]);
    expect(stderr.split("no build takes this branch: BROWSER is 'chrome' or 'firefox' [never-taken]")).toHaveLength(4);
    for (const flags of [['--mode', 'chrome'], ['--ssr']])
      expect(await app.check(...flags)).toMatchObject({ status: 0 });
    app.write({ 'm4.config.js': TWO_MODES.replace('defines', "ignoreWarnings: ['never-taken'], defines") });
    expect(await app.check()).toMatchObject({ status: 0 });
  });

  it('says nothing of a file that a failed expansion might have taken a branch of', async () => {
    const app = createApp({ ...files, 'src/b.js': either('// m4_error(no)\na();', 'b();') });
    expect((await app.check()).problems.filter((text) => text.includes('never-taken'))).toEqual(ALL.slice(0, 2));
  });

  it('shows no text that the condition does not compare', async () => {
    const { stderr } = await createApp({
      'm4.config.js': TWO_MODES.replace('BROWSER: mode', "KEY: 'hunter2', PLAN: { tier: mode, token: 'hunter3' }"),
      'src/a.js': `// m4_if(!KEY || PLAN.tier == 'paid')\na();\n// m4_endif\n`,
    }).check();
    expect(stderr).toContain("branch: KEY is always some text, and PLAN.tier is 'chrome' or 'firefox' [");
  });
});
