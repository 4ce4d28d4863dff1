import { mkdirSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { INSPECTOR, localFirstEnvFilesOf, Project } from '../dist/index.js';
import { createFolder } from './support.ts';

const BUNDLER = { kind: 'bundler', name: 'Packer', ssr: false };
const VITE = { kind: 'bundler', name: 'Vite', mode: 'production', modeFlag: '--mode', ssr: false, dev: false };
const RUNNER = { kind: 'runner', ssr: true };
const TELLING = 'export default ({ mode, ssr, dev }) => ({ defines: { ALL: [mode, ssr, dev].join(" ") } });';
const LISTED = `export const modes = ['chrome', 'firefox'];\n${TELLING}`;
const WITH_ENV = 'export default ({ env }) => ({ defines: { ALL: [env.T_A, env.T_B, env.T_C, env.T_D].join("|") } });';

beforeEach(() => {
  vi.stubEnv('NODE_ENV', undefined);
  vi.stubEnv('M4_MODE', undefined);
});
afterEach(() => vi.unstubAllEnvs());

function setUp(files, { tool = INSPECTOR, options = {}, env = {} }: any = {}) {
  for (const [name, value] of Object.entries<string>(env)) vi.stubEnv(name, value);
  const folder = createFolder({ 'a.txt.m4': 'ALL', ...files });
  const project = new Project(options, folder.root, tool);
  const textOf = ({ code, diagnostics }) => code ?? `${diagnostics[0].code}: ${diagnostics[0].message}`;
  async function expand(file = 'a.txt.m4') {
    await project.load();
    return textOf(await project.compileAsync(file));
  }
  function expandSync(file = 'a.txt.m4') {
    project.loadSync();
    return textOf(project.compile(file));
  }
  return { ...folder, project, expand, expandSync };
}

describe('what a config function is told', () => {
  test.for<any>([
    ['production false false', { tool: BUNDLER }],
    ['development true false', { tool: RUNNER }],
    ['development false false', {}],
    ['development false true', { tool: BUNDLER, env: { NODE_ENV: 'development' } }],
    ['test true false', { tool: RUNNER, env: { NODE_ENV: 'test', M4_MODE: '' } }],
    ['production false false', { tool: VITE, env: { NODE_ENV: 'development' } }],
    ['beta false false', { tool: VITE, env: { M4_MODE: 'beta' } }],
    ['own true true', { tool: VITE, env: { M4_MODE: 'beta' }, options: { mode: 'own', ssr: true, dev: true } }],
  ])('is "%s" for %j', async ([expected, how]) => {
    expect(await setUp({ 'm4.config.js': TELLING }, how).expand()).toBe(expected);
    expect(setUp({ 'm4.config.js': TELLING }, how).expandSync()).toBe(expected);
  });

  test('reading ssr where the tool cannot tell names the option, and only reading it does', async () => {
    const tool = { kind: 'bundler', name: 'Rollup' };
    expect(await setUp({ 'm4.config.js': TELLING }, { tool }).expand()).toMatch(
      /Rollup cannot tell.* option ssr: true/,
    );
    expect(await setUp({ 'm4.config.js': TELLING }, { tool, options: { ssr: true } }).expand()).toMatch(/ true /);
    expect(await setUp({ 'm4.config.js': WITH_ENV }, { tool }).expand()).toBe('|||');
  });

  test('the function runs once for each build in a process, and each fork has its own', async () => {
    const config = 'let calls = 0;\nexport default ({ ssr }) => ({ defines: { ALL: `${ssr} ${++calls}` } });';
    const { project, expand } = setUp({ 'm4.config.js': config });
    expect(await expand()).toBe('false 1');
    const forks = [project.fork({ ssr: true }), project.fork(), project.fork({}, { ssr: true })];
    for (const fork of forks) await fork.load();
    expect(forks.map((fork) => fork.compile('a.txt.m4').code)).toEqual(['true 2', 'false 1', 'true 2']);
    expect(forks[0].fingerprint).not.toBe(project.fingerprint);
  });

  test('an asynchronous function works for whoever can wait', async () => {
    const files = { 'm4.config.js': TELLING.replace('default', 'default async') };
    expect(await setUp(files).expand()).toBe('development false false');
    expect(setUp(files).expandSync()).toMatch(/its function is asynchronous/);
  });

  test.for([
    ['export default () => { defines: 1 };', /What its function returns must be an object, and is undefined/],
    ["export default () => {\n  throw new Error('no API');\n};", /no API at .*m4\.config\.js:2$/],
    ["export default async () => { throw new Error('later'); };", /later/],
    ["export default () => ({ modes: ['a'] });", /export const modes/],
    ["export const modes = 'a';\nexport default {};", /"modes" must be an array of one or more names, and is 'a'/],
    ["export default { mode: 'a' };", /There is no m4 option "mode"/],
  ])('%s is an error', async ([config, message]: any) => {
    expect(await setUp({ 'm4.config.js': config }).expand()).toMatch(message);
  });
});

describe('modes', () => {
  test.for([
    ['m4.config.js', LISTED],
    ['m4.config.ts', `type Unused = 1;\n${LISTED}`],
    ['m4.config.cjs', `${TELLING.replace('export default', 'module.exports =')}\nmodule.exports.modes = ['chrome'];`],
  ])('an inspector takes the first in %s, whatever NODE_ENV is', async ([name, config]) => {
    const how = { env: { NODE_ENV: 'test' } };
    expect(await setUp({ [name]: config }, how).expand()).toBe('chrome false false');
    expect(setUp({ [name]: config }, how).expandSync()).toBe('chrome false false');
  });

  test.for<any>([
    [{ tool: VITE }, /Vite's mode "production" is not among.*"chrome", "firefox".*--mode chrome.*M4_MODE=chrome/],
    [{ tool: BUNDLER, env: { NODE_ENV: 'chrome' } }, /no mode was chosen.*M4_MODE=chrome.*option mode: 'chrome'$/],
    [{ tool: RUNNER }, /no mode was chosen.*with M4_MODE=chrome in the environment$/],
    [{ tool: VITE, env: { M4_MODE: 'firefx' } }, /M4_MODE is "firefx".* as in M4_MODE=firefox$/],
    [{ options: { mode: 'Firefox' } }, /the mode "Firefox" is not among.* as in mode: 'firefox'$/],
  ])('%j is an error that says how to choose', async ([how, message]) => {
    for (const config of [LISTED, "export const modes = ['chrome', 'firefox'];\nexport default {};"]) {
      const { project, expand } = setUp({ 'm4.config.js': config }, how);
      expect(await expand()).toMatch(message);
      expect(project.modes).toEqual(['chrome', 'firefox']);
    }
  });

  test("another package's function gets the app's build, and its own .env", async () => {
    const { expand, write } = setUp(
      {
        'm4.config.js': "export const modes = ['chrome', 'firefox'];\nexport default {};",
        'lib/package.json': '{ "type": "module" }',
        'lib/m4.config.js': 'export default ({ mode, ssr, env }) => ({ defines: { ALL: [mode, ssr, env.T_A] } });',
        'lib/.env.chrome': 'T_A=own',
        'lib/b.txt.m4': 'ALL',
      },
      { options: { ssr: true } },
    );
    expect(await expand('lib/b.txt.m4')).toBe('["chrome",true,"own"]');
    write({ 'm4.config.js': "export const modes = ['firefox'];\nexport default {};" });
    expect(await expand('lib/b.txt.m4')).toBe('["firefox",true,null]');
  });
});

describe('env', () => {
  const how = { options: { mode: 'beta' } };

  test('has the process over the local and the mode files, and follows them all', async () => {
    const { expand, write, remove } = setUp(
      {
        'm4.config.js': WITH_ENV,
        '.env': 'T_A=base\nT_B=base\nT_C=base\nT_D=base',
        '.env.local': 'T_B=local\nT_C=local',
        '.env.beta': 'T_C=beta\nT_D=beta',
        '.env.other': 'T_A=other',
      },
      { ...how, env: { T_D: 'process' } },
    );
    expect(await expand()).toBe('base|local|beta|process');
    write({ '.env.beta.local': '\uFEFFT_A="mine"\r\n' });
    expect(await expand()).toBe('mine|local|beta|process');
    remove('.env.local');
    vi.stubEnv('T_D', '');
    expect(await expand()).toBe('mine|base|beta|');
    expect(process.env.T_A).toBeUndefined();
  });

  test('a value may refer to one that refers to itself', async () => {
    const files = { 'm4.config.js': WITH_ENV, '.env': 'T_A=${T_B}/a\nT_B=${T_B:-b}\nT_C=c$T_D\nT_D=d$T_D' };
    expect(await setUp(files).expand()).toBe('b/a|b|cd|d');
  });

  test('is no define by itself, and a config that is an object does not depend on it', async () => {
    const files = { '.env': 'T_A=1', 'a.txt.m4': 'T_A' };
    expect(await setUp({ ...files, 'm4.config.js': WITH_ENV }).expand()).toBe('T_A');
    const { project, expand } = setUp({ ...files, 'm4.config.js': 'export default {};' });
    await expand();
    expect(project.configFiles.filter(([file]) => file.includes('.env'))).toEqual([]);
  });

  test("what a tool has copied into the process does not hide the mode's file, nor an edit", async () => {
    const { expand, write } = setUp(
      { 'm4.config.js': WITH_ENV, '.env': 'T_A=base\nT_B=$T_A/b\nT_C=base\nT_D=base', '.env.beta': 'T_A=beta' },
      {
        ...how,
        tool: { ...BUNDLER, loadedEnvFiles: ['.env', '.env.production'] },
        env: { T_A: 'base', T_B: 'base/b', T_C: 'base', T_D: 'shell' },
      },
    );
    expect(await expand()).toBe('beta|beta/b|base|shell');
    write({ '.env': 'T_C=edited\nT_D=edited' });
    expect(await expand()).toBe('beta||edited|shell');
  });

  test('nor does the file that won in a tool which ranks them otherwise', async () => {
    const files = { '.env.local': 'T_A=local', '.env.production': 'T_A=production', '.env.beta': 'T_A=beta' };
    const tool = { ...BUNDLER, loadedEnvFiles: localFirstEnvFilesOf('production') };
    const { expand } = setUp({ 'm4.config.js': WITH_ENV, ...files }, { ...how, tool, env: { T_A: 'local' } });
    expect(await expand()).toBe('beta|||');
  });

  test('a folder named .env is passed over, and a file that cannot be read is an error', async () => {
    const { expand, path, link } = setUp({ 'm4.config.js': WITH_ENV }, how);
    mkdirSync(path('.env'));
    expect(await expand()).toBe('|||');
    link('.env.beta', '/dev/null');
    vi.stubEnv('T_A', 'changed');
    expect(await expand()).toMatch(/cannot read .*\.env\.beta: it is a pipe, a socket or a device/);
  });
});
