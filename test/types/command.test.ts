import { afterAll, describe, expect, it } from 'vitest';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';
import { COMMAND, node, watching } from './support.ts';

describe('the unplugin-m4 command', () => {
  afterAll(removeProjects);
  const project = createProject({
    'm4.config.js': `export default { std: true, prelude: 'prelude.m4', defines: { PORT: 8080, MODE: 'config' } };`,
    'prelude.m4': "define(`NAME', `café')",
    'src/a.ts.m4': "errprint(`note')PORT MODE NAME __file__",
    'src/broken.ts.m4': 'text\n`open',
    'src/flags.txt.m4': '[ON] m4_json([ON, !!EMPTY])',
    'src/plain.ts': 'PORT',
  });
  const run = (folder, ...args) => node(project.path(folder), COMMAND, ...args);

  it.each([
    ['the root', '.', ['src/a.ts.m4']],
    ['a folder below', 'src', ['a.ts.m4']],
    ['a folder above', '..', [project.path('src/a.ts.m4')]],
    ['anywhere with --root', '..', [project.path('src/a.ts.m4'), '--root', project.root]],
  ])("expands a file with the project's config, from %s", async (_, folder, args) => {
    const stderr = expect.stringContaining('note');
    expect(await run(folder, 'expand', ...args)).toEqual({ status: 0, stdout: '8080 config café src/a.ts.m4', stderr });
  });

  it('puts --define over the config file', async () => {
    expect((await run('.', 'expand', '-DMODE=a=b', 'src/a.ts.m4')).stdout).toContain('8080 a=b');
  });

  it('makes a --define with no value true, though it expands to nothing', async () => {
    expect((await run('.', 'expand', '-DON', '-DEMPTY=', 'src/flags.txt.m4')).stdout).toBe('[] [true,false]');
  });

  it('prints a file that is not selected as it is, and says so', async () => {
    const stderr = expect.stringContaining('src/plain.ts is not expanded');
    expect(await run('.', 'expand', 'src/plain.ts')).toEqual({ status: 0, stdout: 'PORT', stderr });
  });

  describe('with modes', () => {
    const app = createProject({
      'm4.config.js': `export const modes = ['chrome', 'firefox'];
        export default ({ mode, env, ssr, dev }) => ({ syntax: 'code', directives: 'src/**', defines: { BUILD: [mode, env.API, ssr, dev].join() } });`,
      '.env': 'API=usual',
      '.env.firefox': 'API=other',
      'src/a.ts.m4': 'export default m4_json(BUILD);',
      'src/b.ts': '\ufeffBUILD é\r\n// m4_if(!BUILD)\r\nno\r\n// m4_endif\r\nm4_dnl',
      'src/c.ts': 'BUILD',
      'd.ts': '// m4_if(!BUILD)\nno\n// m4_endif',
    });
    const run = (...args) => node(app.root, COMMAND, ...args);

    it('takes the build from --mode, --ssr and --dev, or else the first', async () => {
      expect((await run('expand', 'src/a.ts.m4')).stdout).toContain('"chrome,usual,false,false"');
      await run('types', '--mode', 'firefox', '--ssr', '--dev');
      expect(app.read('.m4/src/a.ts.m4.ts')).toContain('"firefox,other,true,true"');
      const stderr = expect.stringContaining('as in --mode firefox');
      expect(await run('expand', 'src/b.ts', '--mode', 'firefx')).toEqual({ status: 1, stdout: '', stderr });
    });

    it('carries out the directives of a plain file, and keeps every other byte', async () => {
      expect(await run('expand', 'src/b.ts')).toEqual({
        status: 0,
        stdout: '\ufeffBUILD é\r\n\r\n\r\n\r\nm4_dnl',
        stderr: '',
      });
      expect(await run('expand', 'src/c.ts')).toEqual({ status: 0, stdout: 'BUILD', stderr: '' });
      const stderr = expect.stringContaining('[uncovered-directive]');
      expect(await run('expand', 'd.ts')).toEqual({ status: 0, stdout: app.read('d.ts'), stderr });
    });

    it('follows .env under --watch', async () => {
      const prints = watching(app.root, COMMAND, 'types', '--watch');
      await prints('Types for 1');
      app.write({ '.env.chrome': 'API=added' });
      await prints('Types for 1');
      expect(app.read('.m4/src/a.ts.m4.ts')).toContain('"chrome,added,false,false"');
    });
  });

  it.each([
    [['check', 'src'], 2, /use --root/],
    [['check', '--ssr', '--no-ssr'], 2, /exclude each other/],
    [['check', '--tsconfig', 'absent'], 2, /absent is not a file/],
    [['expand', 'src/broken.ts.m4'], 1, /broken\.ts\.m4:2:\d.*`open/s],
    [['expand', 'absent.ts.m4'], 1, /cannot read absent\.ts\.m4: there is no such file/],
    [['expand'], 2, /expand takes one file/],
    [['types', 'src'], 2, /use --root/],
    [['types', '--root', 'absent'], 2, /absent is not a folder/],
    [['types', '--wach'], 2, /Unknown option '--wach'\nTry/],
    [['type'], 2, /no command "type"/],
    [[], 2, /A command is needed/],
  ])('refuses %j', async (args, status, message) => {
    expect(await run('.', ...args)).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('prints its help and version', async () => {
    expect(await run('.', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('expand FILE') });
    expect((await run('.', '--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});
