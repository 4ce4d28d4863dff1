import { expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { CHANGES, changingOnce, OLD, REMOVE, WRITE } from '../harness/changes.ts';
import { createMonorepo, SIBLING_FILES } from '../harness/monorepo.ts';
import { createProject } from '../harness/project.ts';
import { defining, printing, printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

const MAIN = printingDefault('./value.js.m4');
const using = (call) => `${call}dnl\nexport default "VALUE";\n`;

export function testWatch(driver) {
  async function start(files, options?) {
    const project = createProject({ 'src/main.js': MAIN, ...files });
    return { project, watcher: await startWatcher(driver, project.job({ options })) };
  }

  it('follows a nested include as it is edited, renamed over, broken, mended, deleted and restored', async () => {
    const { project, watcher } = await start({
      'src/value.js.m4': using("include(`lib/outer.m4')"),
      'src/lib/outer.m4': "include(`inner.m4')dnl\n",
      'src/lib/inner.m4': defining('VALUE', 'first'),
    });
    await watcher.prints('first');
    project.write({ 'src/lib/inner.m4': defining('VALUE', 'edited') });
    await watcher.prints('edited');
    project.replace('src/lib/inner.m4', defining('VALUE', 'renamed'));
    await watcher.prints('renamed');
    project.replace('src/lib/inner.m4', defining('VALUE', 'renamed again'));
    await watcher.prints('renamed again');
    project.write({ 'src/lib/inner.m4': '\n`unclosed' });
    await watcher.fails(/inner\.m4:2:/);
    project.write({ 'src/lib/inner.m4': defining('VALUE', 'mended') });
    await watcher.prints('mended');
    project.remove('src/lib/inner.m4');
    await watcher.fails(/outer\.m4:1:.*inner\.m4/s);
    project.write({ 'src/lib/inner.m4': defining('VALUE', 'restored') });
    await watcher.prints('restored');
    project.write({ 'src/value.js.m4': 'export default "the module itself";\n' });
    await watcher.prints('the module itself');
  });

  it('follows an include outside the root, and one behind a symlink', async () => {
    const project = createProject({
      'src/main.js': MAIN,
      'src/value.js.m4': 'include(`far.m4\')include(`linked.m4\')dnl\nexport default "FAR VALUE";\n',
      '../elsewhere/far.m4': "define(`FAR', 1)",
      'real/target.m4': defining('VALUE', 'first'),
    });
    project.link('src/linked.m4', 'real/target.m4');
    const watcher = await startWatcher(driver, project.job({ options: `{ includePaths: ['../elsewhere'] }` }));
    await watcher.prints('1 first');
    project.write({ '../elsewhere/far.m4': "define(`FAR', 22)" });
    await watcher.prints('22 first');
    project.write({ 'real/target.m4': defining('VALUE', 'second') });
    await watcher.prints('22 second');
  });

  it.each([
    ['beside the module', 'later.m4', 'src/later.m4'],
    ['at the root, which holds the output', 'later.m4', 'later.m4'],
    ['in a new folder', 'new/folder/later.m4', 'src/new/folder/later.m4'],
  ])('recovers from a failed first build when the include appears %s', async (_, name, path) => {
    const { project, watcher } = await start({ 'src/value.js.m4': using(`include(\`${name}')`) });
    await watcher.fails(/later\.m4/);
    project.write({ [path]: defining('VALUE', 'created') });
    await watcher.prints('created');
  });

  it('notices a file earlier on the include path, and one that sinclude missed', async () => {
    const files = {
      'src/value.js.m4': using("include(`lib.m4')sinclude(`local.m4')"),
      'b/lib.m4': defining('VALUE', 'from b'),
    };
    const { project, watcher } = await start(files, `{ includePaths: ['a', 'b'] }`);
    await watcher.prints('from b');
    project.write({ 'a/lib.m4': defining('VALUE', 'from a') });
    await watcher.prints('from a');
    project.write({ 'src/local.m4': defining('VALUE', 'local') });
    await watcher.prints('local');
  });

  it('follows the config file as it appears, changes and breaks, and its prelude', async () => {
    const { project, watcher } = await start({
      'src/value.js.m4': using(''),
      'prelude.m4': defining('VALUE', 'prelude'),
    });
    await watcher.prints('VALUE');
    project.write({ 'm4.config.js': `export default { defines: { VALUE: 'created' } };` });
    await watcher.prints('created');
    project.write({ 'm4.config.js': `export default { defines: { VALUE: 'changed' } };` });
    await watcher.prints('changed');
    project.write({ 'm4.config.js': `export default {` });
    await watcher.fails(/m4\.config\.js/);
    project.write({ 'm4.config.js': `export default { prelude: 'prelude.m4' };` });
    await watcher.prints('prelude');
    project.write({ 'prelude.m4': defining('VALUE', 'edited prelude') });
    await watcher.prints('edited prelude');
  });

  it.each(CHANGES)(
    'loses no file that is $name while the module is being expanded',
    async ({ before, change, value }) => {
      const project = createProject({
        'src/main.js': MAIN,
        'src/value.js.m4': using("sinclude(`lib.m4')CHANGE()"),
        ...before,
        'm4.config.js': `import * as fs from 'node:fs';
        const file = new URL('src/lib.m4', import.meta.url);
        export default { defines: { CHANGE: ${changingOnce(change)} } };`,
      });
      // A watcher that builds again for new files would hide the loss.
      project.backdate();
      await (await startWatcher(driver, project.job())).prints(value);
    },
  );

  it.each([
    { name: 'there', before: {}, set: WRITE, restore: REMOVE, value: 'VALUE' },
    { name: 'gone', before: OLD, set: REMOVE, restore: WRITE, value: 'new' },
  ])('follows a file that is $name only while a module is being expanded', async ({ before, set, restore, value }) => {
    const lookUp = "sinclude(`lib.m4')";
    const project = createProject({
      'src/main.js': printing(`import value from './value.js.m4'; import './other.js.m4';`, 'value'),
      'src/value.js.m4': `${lookUp}export default "first";`,
      'src/other.js.m4': lookUp,
      ...before,
      'm4.config.js': `import * as fs from 'node:fs';
        const file = new URL('src/lib.m4', import.meta.url);
        export default { defines: { SET: ${changingOnce(set, 'set')}, RESTORE: ${changingOnce(restore, 'restored')} } };`,
    });
    project.backdate();
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints('first');
    project.replace('src/value.js.m4', using(`SET()${lookUp}RESTORE()`));
    await watcher.prints(value);
  });

  it.each([
    ['a new name', "mkstemp(`scratchXXXXXX')"],
    ['a fixed name', "`scratch'"],
  ])('comes to rest after a module has written, read and deleted a file with %s', async (_, name) => {
    const project = createProject({
      'src/main.js': MAIN,
      'src/value.js.m4': `define(\`FILE', ${name})syscmd(echo 7 > FILE)export default include(FILE)syscmd(rm FILE);`,
    });
    project.backdate();
    const watcher = await startWatcher(driver, project.job({ options: '{ allowCommands: true }' }));
    await watcher.prints(7);
    await watcher.ignores(() => {});
  });

  it("follows a linked package's exports", async () => {
    const manifest = (name) => JSON.stringify({ name: 'pack', exports: { './macros.m4': `./${name}.m4` } });
    const project = createProject({
      'src/main.js': MAIN,
      'src/value.js.m4': using("include(`pack/macros.m4')"),
      '../pack/package.json': manifest('one'),
      '../pack/one.m4': defining('VALUE', 'one'),
      '../pack/two.m4': defining('VALUE', 'two'),
    });
    project.link('node_modules/pack', '../pack');
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints('one');
    project.write({ '../pack/package.json': manifest('two') });
    await watcher.prints('two');
  });

  it('follows what a linked config imports, by a computed name or through CommonJS', async () => {
    const project = createProject({
      'src/main.js': MAIN,
      'src/value.js.m4': using(''),
      'settings/config.js': `const { default: VALUE } = await import('./' + 'middle.cjs');
        export default { defines: { VALUE } };`,
      'settings/middle.cjs': `module.exports = require('./last.mjs').value;`,
      'settings/last.mjs': `export const value = 'first';`,
    });
    project.link('m4.config.js', 'settings/config.js');
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints('first');
    project.write({ 'settings/last.mjs': `export const value = 'second';` });
    await watcher.prints('second');
  });

  it("follows a sibling package's include and config, and the app's defines there", async () => {
    const project = createMonorepo();
    const watcher = await startWatcher(driver, project.job());
    const siblingIs = (text) => watcher.until(async (outcome) => expect((await run(outcome)).sibling).toBe(text));
    await siblingIs('dark blue config 2');
    project.write({ '../ui/macros/colour.m4': 'red' });
    await siblingIs('dark red config 2');
    project.write({ '../ui/theme.ts': SIBLING_FILES['theme.ts'].replace('dark', 'light') });
    await siblingIs('light red config 2');
    project.write({ 'm4.config.js': project.read('m4.config.js').replace("'config'", "'edited'") });
    await siblingIs('light red edited 2');
  });

  it('expands no unrelated module again, and lets go of an include that is no longer used', async () => {
    const project = createProject({
      'src/main.js': `import a from './a.js.m4'; import b from './b.js.m4'; console.log(JSON.stringify([a, b]));`,
      'src/a.js.m4': using("SEEN(a)include(`old.m4')"),
      'src/b.js.m4': 'SEEN(b)export default "b";\n',
      'src/old.m4': defining('VALUE', 'old'),
      'src/new.m4': defining('VALUE', 'new'),
    });
    // In the config file, the function also reaches a loader in another thread.
    project.configure('{ defines: { SEEN } }');
    project.backdate();
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints(['old', 'b']);
    project.write({ 'src/a.js.m4': using("SEEN(a)include(`new.m4')") });
    await watcher.prints(['new', 'b']);

    await watcher.ignores((count) => project.write({ 'src/old.m4': defining('VALUE', `unused ${count}`) }));

    project.write({ 'src/new.m4': defining('VALUE', 'newer') });
    await watcher.prints(['newer', 'b']);
    expect(project.seen().filter((name) => name === 'b')).toHaveLength(1);
  });
}
