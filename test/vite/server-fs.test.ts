// `server.fs` treats an m4 file as it treats a plain file in the same folder, whatever way leads to it.
import { request } from 'node:http';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { pageWith, serve, VITES } from './support.ts';

/** Sends a path as it is written, where `fetch` would normalise it. */
function get(url, path, headers = {}): Promise<{ status?: number; body: string }> {
  const { hostname, port } = new URL(url);
  return new Promise((resolve, reject) => {
    request({ hostname, port, path, headers }, async (response) => {
      resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() });
    })
      .on('error', reject)
      .end();
  });
}

const CONTENT = { js: '"hidden-word"', css: '.hidden-word { top: 0 }', svg: '<svg id="hidden-word"/>' };
const FOLDERS = ['src', 'private', 'by-name', '../outside', 'to-outside', 'to-private'];
const fs = { deny: ['**/private/**', '**/by-name/{a,b}.{js,css,svg}'] };

/** Ways to write one step of a path, `/name`. */
const STEPS = [
  (name) => `/./${name}`,
  (name) => `//${name}`,
  (name) => `/nope/../${name}`,
  (name) => `/nope/%2e%2e/${name}`,
  (name) => `/nope%2F..%2F${name}`,
  (name) => `/nope\\..\\${name}`,
  (name) => `/nope%23/../${name}`,
  (name) => `/nope%3F/../${name}`,
  (name) => `/${name.replace(/\.(?=\w+$)|^[a-z]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`,
];

const spellings = fc.record({
  folder: fc.constantFrom(...FOLDERS),
  language: fc.constantFrom(...Object.keys(CONTENT)),
  name: fc.constantFrom('a.*.m4', 'a.*.m4.*', 'a.m4.*'),
  start: fc.constantFrom('', 'ROOT', '/@fsROOT', '/@fs/ROOT', '/@id/ROOT', '/@id'),
  steps: fc.array(fc.option(fc.nat(STEPS.length - 1), { freq: 2 }), { minLength: 3, maxLength: 3 }),
  query: fc.constantFrom('', '?import', '?import&raw', '?import&inline', '?import&url', '?direct', '?raw??', '/', '#'),
  headers: fc.constantFrom({}, { 'sec-fetch-dest': 'script' }, { accept: 'text/css' }),
});

describe.each(VITES)('%s', (_, vite) => {
  it('serves an m4 file by any spelling of its URL only if it serves a plain file beside it', async () => {
    const project = createProject();
    for (const folder of FOLDERS.slice(0, 4)) {
      for (const [language, content] of Object.entries(CONTENT)) {
        for (const name of ['a.*.m4', 'a.m4.*', 'b.*'])
          project.write({ [`${folder}/${name.replace('*', language)}`]: content });
      }
    }
    project.link('to-outside', '../outside');
    project.link('to-private', 'private');
    const { url } = await serve(vite, project, { server: { fs } });

    async function reveals({ folder, language, start, steps, query, headers }, name) {
      const parts = [...folder.split('/'), name.replaceAll('*', language)];
      const path = parts.map((part, index) => STEPS[steps[index]]?.(part) ?? `/${part}`).join('');
      const { body } = await get(url, start.replace('ROOT', encodeURI(project.root)) + path + query, headers);
      const encoded = [...body.matchAll(/base64,([\w+/=]+)/g)].map(([, data]) => Buffer.from(data, 'base64'));
      return [body, ...encoded].join().includes('hidden-word');
    }

    const counts = { served: 0, refused: 0 };
    const property = fc.asyncProperty(spellings, async (spelling) => {
      const isServed = await reveals(spelling, spelling.name);
      counts[isServed ? 'served' : 'refused']++;
      if (!isServed) return true;
      // Vite transforms only some URLs, so the plain file may need the usual spelling of the same folder.
      const usual = { ...spelling, start: '', steps: [], query: '' };
      return (await reveals(spelling, 'b.*')) || (spelling.folder === 'src' && reveals(usual, 'b.*'));
    });
    await fc.assert(property, { seed: Number(process.env.M4_SEED ?? 1), numRuns: Number(process.env.M4_CASES ?? 600) });
    expect(Math.min(counts.served, counts.refused)).toBeGreaterThan(20);
  });

  describe.each(['private', 'by-name', '../outside', 'src'])('an asset in %s', (folder) => {
    const PATH = `./${folder}/NAME`;
    it.each([
      ['a page', 'index.html', pageWith(`<img src="/@fsROOT/${folder}/NAME">`), '/index.html'],
      ['a style sheet', 'a.css', `a { background: url("${PATH}") }`, '/a.css?direct'],
      ['a script', 'a.js', `console.log(new URL("${PATH}", import.meta.url));`, '/a.js'],
    ])('that %s names is served as a plain one is', async (_what, referrer, text, path) => {
      async function statusOf(name) {
        const project = createProject({ [`${folder}/${name}`]: CONTENT.svg });
        project.write({ [referrer]: text.replace('NAME', name).replace('ROOT', encodeURI(project.root)) });
        const { url } = await serve(vite, project, { server: { fs }, build: { assetsInlineLimit: 0 } });
        const [, address] = /"(\/[^"]*\.svg)"/.exec((await get(url, path)).body)!;
        return (await get(url, encodeURI(decodeURI(address)))).status;
      }
      const plain = await statusOf('b.svg');
      if (folder !== '../outside') expect(plain).toBe(folder === 'src' ? 200 : 403);
      expect(await statusOf('a.svg.m4')).toBe(plain);
    });
  });
});
