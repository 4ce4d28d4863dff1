import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { defining } from '../bundlers/harness/sources.ts';
import { savingInSlowFirstBuild } from '../support/slow-build.ts';
import { configFor, eventually, pageWith, VITES, written } from './support.ts';

describe.each(VITES)('%s build', (_, vite) => {
  const build = (project, settings = {}) => vite.build(configFor(project, { logLevel: 'warn', ...settings }).config);

  it('follows, under --watch, the includes of a page, a worker, an asset and an imported style sheet', async () => {
    const using = (text) => `include(\`lib.m4')sinclude(\`later.m4')${text}`;
    const project = createProject({
      'index.html.m4': using(pageWith('<title>page-VALUE</title><script type="module" src="/main.js"></script>')),
      'main.js': `import './plain.css'; import Job from './job.js.m4?worker';
        console.log(new Job(), new URL('./note.txt.m4', import.meta.url));`,
      'plain.css': `@import './imported.css.m4';`,
      'imported.css.m4': using('.style-VALUE { top: 0 }'),
      'job.js.m4': using('postMessage("worker-VALUE");'),
      'note.txt.m4': using('asset-VALUE'),
      'lib.m4': defining('VALUE', 'first'),
    });
    const watcher = await build(project, { build: { watch: {}, assetsInlineLimit: 0 } });
    onTestFinished(() => watcher.close());
    const holds = (word) =>
      eventually(() =>
        ['page', 'style', 'worker', 'asset'].filter((kind) => !written(project).includes(`${kind}-${word}`)),
      ).toEqual([]);
    await holds('first');
    project.write({ 'lib.m4': defining('VALUE', 'second') });
    await holds('second');
    project.write({ 'later.m4': defining('VALUE', 'third') });
    await holds('third');
  });

  it.each([
    ['module', `import './job.js.m4';`],
    ['worker', `import Job from './job.js.m4?worker'; new Job();`],
  ])("loses no edit to a %s's include that is saved during a slow first build", async (_, main) => {
    const project = createProject({
      'index.html': pageWith('<script type="module" src="/main.js"></script>'),
      'main.js': main,
      'job.js.m4': 'include(`lib.m4\')postMessage("job-VALUE");',
      'lib.m4': defining('VALUE', 'before'),
    });
    const slow = savingInSlowFirstBuild(() => project.write({ 'lib.m4': defining('VALUE', 'during') }));
    const watcher = await build(project, { plugins: [slow], build: { watch: {} } });
    onTestFinished(() => watcher.close());
    await eventually(() => written(project)).toContain('job-during');
  });

  it.each(['postcss', 'lightningcss'])(
    'inlines the m4 assets of an imported plain style sheet, with %s',
    async (transformer) => {
      const project = createProject({
        'index.html': pageWith('<link rel="stylesheet" href="/outer.css"><link rel="stylesheet" href="/outer.scss">'),
        'outer.css': `@import './deep/inner.css';`,
        'deep/inner.css':
          'a { background: url(./a.svg.m4) } b { background: image-set("./b.m4.svg" 1x, "./c.svg" 2x) }',
        'outer.scss': `@use './deep/partial';`,
        'deep/_partial.scss': `@use './gap'; i { top: gap.$gap; background: url('./d.svg.m4') }`,
        'deep/_gap.scss': '$gap: 1px;',
        ...Object.fromEntries(
          ['a.svg.m4', 'b.m4.svg', 'c.svg', 'd.svg.m4'].map((name) => [`deep/${name}`, `<svg id="${name[0]}-WORD"/>`]),
        ),
      });
      await build(project, { css: { transformer }, options: { defines: { WORD: 'done' } } });
      // A minifier may repeat image-set() with a prefix.
      const found = new Set(written(project).match(/[a-d]-(?:WORD|done)/g));
      expect(found).toEqual(new Set(['a-done', 'b-done', 'c-WORD', 'd-done']));
    },
  );

  it('expands assets that only `include` selects', async () => {
    const names = ['page', 'style', 'script'];
    const project = createProject({
      'index.html': pageWith('<script type="module" src="/main.js"></script><img src="/page.svg">'),
      'main.js': `import './a.css'; console.log(new URL('./script.svg', import.meta.url));`,
      'a.css': 'a { background: url(./style.svg) }',
      ...Object.fromEntries(names.map((name) => [`${name}.svg`, `<svg id="${name}-WORD"/>`])),
    });
    await build(project, { options: { include: '*.svg', defines: { WORD: 'done' } } });
    for (const name of names) expect(written(project)).toContain(`${name}-done`);
  });

  it('refuses to copy an m4 asset that it could not expand', async () => {
    const project = createProject({
      'index.html': pageWith('<link rel="stylesheet" href="/outer.scss">'),
      'outer.scss': '$image: "./image.svg.m4"; p { background: url($image) }',
      'image.svg.m4': '<svg width="incr(1)"/>',
    });
    await expect(build(project, { build: { assetsInlineLimit: 0 } })).rejects.toThrow(
      /image\.svg\.m4 into the build without expanding/,
    );
  });

  it('warns of an m4 file in the public folder, unless it is excluded', async () => {
    const project = createProject({
      'index.html': '',
      'public/a.txt.m4': '',
      'public/b.txt.m4': '',
      'public/c.m4': '',
    });
    const { config, log } = configFor(project, { options: { exclude: 'public/b.*' } });
    await vite.build(config);
    expect(log.warnings).toEqual([expect.stringMatching(/a\.txt\.m4 is in the public folder/)]);
  });

  it("honours a package's sideEffects, and takes a symlink for the module that it leads to", async () => {
    const project = createProject({
      'index.html': pageWith('<script type="module" src="/main.js"></script>'),
      'main.js': `import './pure/unused.js.m4'; import './once.js.m4'; import './link.js.m4';`,
      'pure/package.json': '{ "sideEffects": false }',
      'pure/unused.js.m4': 'console.log("ran-unused");',
      'once.js.m4': 'console.log("ran-once");',
    });
    project.link('link.js.m4', 'once.js.m4');
    await build(project);
    expect(written(project).match(/ran-\w+/g)).toEqual(['ran-once']);
  });

  it.each(['postcss', 'lightningcss'])('expands what @import and composes name, with %s', async (transformer) => {
    const project = createProject({
      'index.html': pageWith('<script type="module" src="/main.js"></script>'),
      'main.js': `import './plain.css'; import names from './a.module.css'; console.log(names);`,
      'plain.css': `@import './imported.css.m4';`,
      'imported.css.m4': '.imported { z-index: incr(1) }',
      'a.module.css': `.a { composes: b from './b.module.css.m4'; top: 0 }`,
      'b.module.css.m4': '.b { order: incr(2) }',
    });
    await build(project, { css: { transformer } });
    for (const rule of ['z-index:2', 'order:3']) expect(written(project)).toContain(rule);
  });

  it('writes the same files in another checkout', async () => {
    const files = {
      'index.html': pageWith('<script type="module" src="/main.js.m4"></script>'),
      'main.js.m4': 'import url from "./note.txt.m4?url"; console.log(url, "__file__");',
      'note.txt.m4': '__file__',
    };
    const [one, other] = [createProject(files), createProject(files)];
    for (const project of [one, other])
      await build(project, { build: { sourcemap: true, manifest: true, assetsInlineLimit: 0 } });
    expect(written(one)).toContain('note.txt.m4');
    expect(written(one)).toBe(written(other));
  });

  it('lets two instances share out the files, and expands plain files that `include` names', async () => {
    const project = createProject({
      'index.html': pageWith('<title>page-WORD</title><script type="module" src="/main.js"></script>'),
      'main.js': `import './a/x.js.m4'; import './b/x.js.m4'; import './a/plain.ts'; console.log('main-WORD');`,
      'a/x.js.m4': 'console.log("a-WORD");',
      'a/plain.ts': 'console.log("plain-WORD" as string);',
      'b/x.js.m4': 'console.log("b-WORD");',
    });
    const { plugins } = configFor(project, { options: { exclude: 'a/**', defines: { WORD: 'two' } } }).config;
    await build(project, { options: { include: ['a/**', 'index.html'], defines: { WORD: 'one' } }, plugins });
    for (const text of ['page-one', 'a-one', 'plain-one', 'b-two', 'main-WORD'])
      expect(written(project)).toContain(text);
  });
});
