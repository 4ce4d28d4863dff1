import { expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createProject } from '../harness/project.ts';
import { printingDefault } from '../harness/sources.ts';

const MAIN = printingDefault('./value.js.m4');

export function testErrors(driver, has) {
  const build = (files, options?) => driver.build(createProject({ 'src/main.js': MAIN, ...files }).job({ options }));
  const failure = async (files, options?) => (await build(files, options)).errors.join('\n');

  it('points at an unclosed quote in an include, with a frame and the way there', async () => {
    const message = await failure({
      'src/value.js.m4': "// first\ninclude(`lib.m4')\nexport default 1;\n",
      'src/lib.m4': 'dnl one\ndnl two\nsome text `never closed\nmore\n',
    });
    expect(message).toMatch(/lib\.m4:3:1[01]\b/);
    expect(message).toContain('some text `never closed');
    expect(message).toMatch(/value\.js\.m4:2:\d/);
  });

  it('lists where it looked for a missing include', async () => {
    const files = { 'src/value.js.m4': "include(`absent.m4')\nexport default 1;\n" };
    const message = await failure(files, `{ includePaths: ['macros'] }`);
    expect(message).toMatch(/value\.js\.m4:1:\d/);
    for (const path of ['src/absent.m4', 'macros/absent.m4']) expect(message).toContain(path);
  });

  it('refuses commands, and names the option', async () => {
    const message = await failure({ 'src/value.js.m4': "export default esyscmd(`echo 1');\n" });
    expect(message).toMatch(/value\.js\.m4:1:\d.*allowCommands/s);
  });

  it("runs the project's commands when allowed, and never a dependency's", async () => {
    const source = "export default esyscmd(`echo 1');\n";
    const options = '{ allowCommands: true }';
    expect(await run(await build({ 'src/value.js.m4': source }, options))).toBe(1);

    const store = 'node_modules/.pnpm/pack/node_modules/pack';
    const project = createProject({
      'src/main.js': printingDefault('../node_modules/pack/value.js.m4'),
      [`${store}/package.json`]: '{ "name": "pack", "version": "1.0.0" }',
      [`${store}/value.js.m4`]: source,
    });
    project.link('node_modules/pack', store);
    const { errors } = await driver.build(project.job({ options }));
    expect(errors.join()).toMatch(/value\.js\.m4:1:\d.*commands are refused/s);
  });

  it('refuses to read outside the workspace, and names the option', async () => {
    const files = { 'src/value.js.m4': "export default include(`../../outside.m4');\n", '../outside.m4': '7' };
    expect(await failure(files)).toMatch(/value\.js\.m4:1:\d.*allowRead/s);
  });

  it('refuses a legacy code page', async () => {
    const message = await failure({ 'src/value.js.m4': Buffer.from('export default "caf\xe9";\n', 'latin1') });
    expect(message).toMatch(/value\.js\.m4:1:\d.*UTF-8/s);
  });

  if (has('libraryImports')) {
    it('refuses to import a macro library', async () => {
      const message = await failure({ 'src/main.js': `import './lib.m4';`, 'src/lib.m4': "define(`A', 1)" });
      expect(message).toContain('lib.js.m4');
    });
  }

  it('suggests the right name for a mistake in the config file', async () => {
    const files = { 'src/value.js.m4': 'export default 1;\n', 'm4.config.js': 'export default { define: {} };' };
    expect(await failure(files)).toMatch(/m4\.config\.js.*Did you mean "defines"/s);
  });

  it('gives a located warning, and still builds', async () => {
    const outcome = await build({ 'src/value.js.m4': '// first\nexport default incr(1, 2);\n' });
    expect(outcome.warnings.join('\n')).toMatch(/value\.js\.m4:2:1[56]\b.*export default incr\(1, 2\)/s);
    expect(await run(outcome)).toBe(2);
  });

  it("sends errprint to the bundler's log", async () => {
    const outcome = await build({ 'src/value.js.m4': "errprint(`sum: 'eval(40 + 2))export default 1;\n" });
    expect([...outcome.logs, ...outcome.warnings].join('\n')).toContain('sum: 42');
    expect(outcome.errors).toEqual([]);
  });
}
