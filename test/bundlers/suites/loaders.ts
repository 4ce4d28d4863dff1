import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { printing } from '../harness/sources.ts';

const OPTIONS = `{ defines: { PORT: 8080 } }`;

/** A project whose entry has these imports and prints `value`. */
export const projectPrinting = (imports, files) => createProject({ 'src/main.js': printing(imports), ...files });

/** What holds in esbuild, Bun and Farm, where the plugin itself must tell the bundler how to treat the text. */
export function describeLoaders(driver, entryPoint, executable = process.execPath) {
  const build = (project, more?) => driver.build(project.job({ options: OPTIONS, ...more }));

  describe(`${driver.name}: kinds of import`, () => {
    afterAll(removeProjects);

    it('gives the expanded text for ?raw and ?inline, beside the module itself', async () => {
      const imports = `import raw from './a.ts.m4?raw'; import port from './a.ts.m4';
        import inline from './a.css.m4?inline'; import infix from './a.m4.scss?raw';
        const value = [raw, port, inline, infix];`;
      const files = {
        'src/a.ts.m4': 'export default PORT;',
        'src/a.css.m4': 'a{top:PORT}',
        'src/a.m4.scss': '$a: PORT;',
      };
      const outcome = await build(projectPrinting(imports, files), { sourcemap: true });
      expect(await run(outcome)).toEqual(['export default 8080;', 8080, 'a{top:8080}', '$a: 8080;']);
    });

    it('emits the expanded text for ?url, under its own extension', async () => {
      const project = projectPrinting(`import value from './logo.svg.m4?url';`, {
        'src/logo.svg.m4': '<svg id="PORT"/>',
      });
      const [url] = (await run(await build(project))).split('?');
      expect(url).toMatch(/logo.*\.svg$/);
      expect(project.read(`dist/${url}`)).toBe('<svg id="8080"/>');
    });

    it('expands an image that CSS refers to', async () => {
      const project = createProject({
        'src/main.js': `import './a.css';`,
        'src/a.css': 'a { background: url(./logo.svg.m4) }',
        'src/logo.svg.m4': '<svg id="PORT"/>',
      });
      const outcome = await build(project, driver.withSvg);
      expect(outcome.errors).toEqual([]);
      const [, , url] = /url\((["']?)(.*?)\1\)/.exec(readFileSync(outcome.css, 'utf8'))!;
      if (url.startsWith('data:')) {
        const response = await fetch(url);
        expect([response.headers.get('content-type'), await response.text()]).toEqual([
          'image/svg+xml',
          '<svg id="8080"/>',
        ]);
      } else expect([url.slice(-4), project.read(`dist/${url}`)]).toEqual(['.svg', '<svg id="8080"/>']);
    });

    it('expands what a package exports under a plain name', async () => {
      const project = projectPrinting(`import value from 'lib';`, {
        'node_modules/lib/package.json': '{ "name": "lib", "version": "1.0.0", "exports": "./index.ts.m4" }',
        'node_modules/lib/index.ts.m4': 'export default PORT as number;',
      });
      expect(await run(await build(project))).toBe(8080);
    });

    it('follows include and exclude', async () => {
      const project = projectPrinting(`import a from './a.ts'; import b from './b.m4.js'; const value = [a, b];`, {
        'src/a.ts': 'export default "PORT" as string;',
        'src/b.m4.js': 'export default "PORT";',
        'm4.config.js': `export default { include: 'src/?.*', exclude: '**/b.*' };`,
      });
      expect(await run(await build(project))).toEqual(['8080', 'PORT']);
    });

    it('fails on a broken config file, which may have selected any file', async () => {
      const project = projectPrinting(`const value = 'PORT';`, {
        'm4.config.js': `export default { include: '**/*.js'`,
      });
      expect((await build(project)).errors.join()).toContain('m4.config.js');
    });

    it('fails on a language that nothing compiles, and writes no raw m4', async () => {
      const project = createProject({ 'src/main.js': `import './a.vue.m4';`, 'src/a.vue.m4': '<p>PORT</p>' });
      expect((await build(project)).errors.join()).toContain('a.vue.m4');
      expect(readdirSync(project.root)).not.toContain('dist');
    });

    it('is the function itself for require()', () => {
      const project = createProject({ 'config.cjs': `console.log(require('unplugin-m4/${entryPoint}')().name);` });
      project.install('unplugin-m4');
      expect(execFileSync(executable, [project.path('config.cjs')], { encoding: 'utf8' })).toBe('unplugin-m4\n');
    });
  });
}
