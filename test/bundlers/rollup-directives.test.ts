// What Rollup and Rolldown tell a config, and the plugins that would read a plain file past its directives.
import { readFileSync } from 'node:fs';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import m4ForRolldown from 'unplugin-m4/rolldown';
import m4ForRollup from 'unplugin-m4/rollup';
import { afterAll, describe, expect, it } from 'vitest';
import { createProject, removeProjects } from './harness/project.ts';
import { BLOCK_COMMENT, choosing, listing } from './harness/sources.ts';

afterAll(removeProjects);

const SIDED = {
  'm4.config.js': `export default ({ ssr }) => ({ directives: '*.js', defines: { SERVER: ssr } });`,
  'main.js': listing('SERVER', 'on-server', 'on-client'),
};
const codeOf = async (bundle, output = {}) => (await bundle.generate(output)).output[0].code;

it("takes the side from Rolldown's platform, which by default follows each output's format", async () => {
  const project = createProject(SIDED);
  const open = (platform?) => rolldown({ cwd: project.root, input: 'main.js', platform, plugins: [m4ForRolldown()] });
  const sidesOf = async (bundle, format?) => (await codeOf(bundle, { format })).match(/on-\w+/g);
  expect(await sidesOf(await open('node'))).toEqual(['on-server']);
  const bundle = await open();
  expect([await sidesOf(bundle, 'cjs'), await sidesOf(bundle, 'es')]).toEqual([['on-server'], ['on-client']]);
  await expect(codeOf(await open('neutral'))).rejects.toThrow(/Rolldown cannot tell.* ssr: true/);
});

it("needs the option ssr in Rollup, and takes no branch from another build's cache", async () => {
  const { root, path } = createProject(SIDED);
  const open = (options, cache?) =>
    rollup({ input: path('main.js'), cache, plugins: [m4ForRollup({ root, ...options })] });
  await expect(open({})).rejects.toThrow(/Rollup cannot tell.* ssr: true/);
  const { cache } = await open({ ssr: true });
  const next = await open({ ssr: true, defines: { SERVER: false } }, cache);
  expect((await codeOf(next)).match(/on-\w+/g)).toEqual(['on-client']);
});

describe.each<any>([
  ['Rollup', rollup, m4ForRollup],
  ['Rolldown', rolldown, m4ForRolldown],
])('%s', (_, bundle, m4) => {
  async function build(files, plugin) {
    const { root, path } = createProject(files);
    const plugins = [plugin, m4({ root, directives: '**', defines: { PAID: true } })];
    return codeOf(await bundle({ input: path('main.js'), plugins }));
  }
  const loading = (change) => ({ name: 'loading', load: (id) => change(readFileSync(id, 'utf8')) });
  const MAIN = { 'main.js': listing('PAID', 'is-paid', 'is-free') };

  it('carries out directives after a plugin that only reads the file', async () => {
    expect(
      (
        await build(
          MAIN,
          loading((text) => text),
        )
      ).match(/is-\w+/g),
    ).toEqual(['is-paid']);
  });

  it.each([
    ['drops comments', (text) => text.replace(/\/\/.*/g, '')],
    ['keeps them', (text) => `// compiled\n${text}`],
  ])('refuses a file that another plugin compiles from the disk, and %s', async (_how, change) => {
    await expect(build(MAIN, loading(change))).rejects.toThrow(/main\.js:2:\d.*another plugin loads it/s);
  });

  it('refuses a sheet that the plugin for style sheets would import from the disk', async () => {
    const files = {
      'main.js': `import './a.pcss';`,
      'a.pcss': `@import './b.css';`,
      'b.css': choosing('PAID', 'a {}', 'b {}', BLOCK_COMMENT),
    };
    const styles = { name: 'styles', transform: (_code, id) => (id.endsWith('.pcss') ? '' : null) };
    await expect(build(files, styles)).rejects.toThrow(/b\.css:1:\d.*every branch/s);
  });
});
