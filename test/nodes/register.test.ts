// Each way in which Node can come to load a file, for each form of name. One process tries them all.
import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../support/node.js';
import { createApp, NODES } from './app.ts';

const REGISTER = 'unplugin-m4/register';

/** Unexpanded, each of these would run and give the call as its value. */
const TEXTS = {
  js: 'export default "m4_eval(BASE + 80)";',
  cjs: 'module.exports = "m4_eval(BASE + 80)";',
  json: '"m4_eval(BASE + 80)"',
};

/** With both branches, none of these could be loaded. */
const branched = (taken, dropped) => `// m4_if(SERVER)\n${taken}\n// m4_else\n${dropped}\n// m4_endif\n`;
const PLAIN_TEXTS = {
  js: branched('export default "8080";', "export { default } from './missing.js';"),
  cjs: branched('module.exports = "8080";', "require('./missing.js');"),
  json: '\ufeff' + branched('"8080"', '"other"'),
};

/** The extension and the code of a plain file that passes on a module's value. */
const WAYS = {
  import: (name, attributes) => ['mjs', `export { default } from './${name}'${attributes};`],
  require: (name) => ['cjs', `const value = require('./${name}'); module.exports = value.default ?? value;`],
};

/** Each case has a copy of its own of the module, so that none is served from Node's cache. */
const files = {};
const cases: [outer: string, inner: string, name: string, file: string][] = [];
for (const outer of Object.keys(WAYS)) {
  for (const [inner, way] of Object.entries(WAYS)) {
    for (const [language, text] of Object.entries(TEXTS)) {
      for (const name of [`a.${language}.m4`, `a.m4.${language}`, `a.${language}`]) {
        const folder = `${outer}-${inner}-${name.replaceAll('.', '-')}`;
        const [extension, code] = way(name, language === 'json' ? " with { type: 'json' }" : '');
        const source = name.includes('.m4') ? text : PLAIN_TEXTS[language];
        Object.assign(files, { [`${folder}/${name}`]: source, [`${folder}/user.${extension}`]: code });
        cases.push([outer, inner, name, `./${folder}/user.${extension}`]);
      }
    }
  }
}

const COMMONJS = `{
  cache: typeof require.cache,
  extensions: typeof require.extensions,
  isStrict: (function () { return this === undefined; })(),
  partial: require('./back-' + require('node:path').basename(__filename)[0] + '.cjs'),
  runs: (globalThis[__filename] = (globalThis[__filename] ?? 0) + 1),
  line: /:(\\d+):/.exec(new Error().stack.split('\\n')[1])[1],
}`;
const commonjs = (head) => `${head}\nexports.early = 1;\nexports.facts = ${COMMONJS};`;
const FACTS = { cache: 'object', extensions: 'object', partial: ['early'], runs: 1 };

const PROGRAM = {
  ...files,
  'm4.config.js': `export default ({ ssr }) =>
    ({ syntax: 'code', directives: ['*/a.*', 'directed.cjs'], defines: { BASE: 8000, SERVER: ssr } });`,
  'directed.cjs': commonjs(branched("'use strict';", 'throw 1;')),
  'back-d.cjs': "module.exports = Object.keys(require('./directed.cjs'));",
  'plain.cjs': commonjs("'use strict';"),
  'strict.cjs.m4': commonjs("#!/usr/bin/env node\n'use strict';"),
  'loose.m4.cjs': commonjs(''),
  'back-p.cjs': "module.exports = Object.keys(require('./plain.cjs'));",
  'back-s.cjs': "module.exports = Object.keys(require('./strict.cjs.m4'));",
  'back-l.cjs': "module.exports = Object.keys(require('./loose.m4.cjs'));",
  'innocent.mjs': "// import './worker.m4.js';\nexport default () => import('./worker.m4.js');",
  'deep.mjs': "// import 'deep';\nexport { default } from 'deep';",
  'node_modules/deep/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
  'node_modules/deep/index.js': "import './index.js';\nexport { default } from './a.m4.js';",
  'node_modules/deep/a.m4.js': 'export default "m4_eval(8080)";',
  'probe.js': `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const outcome = (load) => load().then((value) => value.default ?? value, (error) => error.message);
    export async function probe() {
      const ways = {};
      for (const [outer, inner, name, file] of ${JSON.stringify(cases)}) {
        ways[[outer, inner, name]] = await outcome(async () => (outer === 'import' ? import(file) : require(file)));
      }
      const facts = async (file) => (await import(file)).facts;
      return {
        ways,
        deep: await outcome(async () => require('./deep.mjs')),
        guessed: await outcome(async () => require('./innocent')),
        innocent: typeof require('./innocent.mjs').default,
        commonjs: [
          await facts('./plain.cjs'), await facts('./strict.cjs.m4'), await facts('./loose.m4.cjs'),
          await facts('./directed.cjs'),
        ],
      };
    }`,
  'worker.m4.js': `import { parentPort } from 'node:worker_threads';
    import { probe } from './probe.js';
    parentPort.postMessage({ entry: "BASE", ...(await probe()) });`,
  'main.m4.js': `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    import { probe } from './probe.js';
    const [inWorker] = await once(new Worker('./worker.m4.js'), 'message');
    console.log(JSON.stringify([{ entry: "BASE", ...(await probe()) }, inWorker]));`,
  'other-hook.js': `import { register } from 'node:module';
    register('data:text/javascript,export const load = (url, context, next) => next(url, context);');`,
};

const isBefore = (version, other) => version.localeCompare(other, 'en', { numeric: true }) < 0;

/** The warnings that Node gives for what the program itself does, whether or not we are there. */
function excuses(version, hasOtherHook) {
  if (version === '22.12.0') return ['--disable-warning=ExperimentalWarning'];
  return hasOtherHook ? ['--disable-warning=DEP0205'] : [];
}

describe.for(NODES)('on Node %s', ([version, node]) => {
  test.for([
    ['--import', []],
    ['--require', ['--import', './other-hook.js']],
  ] as const)('%s %j expands every module, in a worker too, and leaves CommonJS whole', async ([flag, others]) => {
    const flags = [...excuses(version, others.length > 0), ...others, flag, REGISTER];
    const printed = await createApp(node, PROGRAM).printed(...flags, 'main.m4.js');
    expect(printed).toMatch(/^\[.*\]\n$/);

    // These Nodes call no hook for what a required ES module imports.
    const refusal = (name) =>
      isBefore(version, '22.15') && expect.stringMatching(`${name}: Node ${version} would not expand this`);
    const ways = cases.map(([outer, inner, name]) => {
      const isUnhooked = outer === 'require' && inner === 'import' && !name.endsWith('.cjs');
      return [[outer, inner, name].join(), (isUnhooked && refusal(name)) || '8080'];
    });
    const expected = {
      entry: '8000',
      ways: Object.fromEntries(ways),
      deep: refusal('deep/a.m4.js') || '8080',
      guessed: expect.stringContaining("Cannot find module './innocent'"),
      innocent: 'function',
      commonjs: [
        { ...FACTS, isStrict: true, line: '9' },
        { ...FACTS, isStrict: true, line: '10' },
        { ...FACTS, isStrict: false, line: '9' },
        { ...FACTS, isStrict: true, line: '14' },
      ],
    };
    expect(JSON.parse(printed)).toEqual([expected, expected]);
  });

  test('a CommonJS entry is the main module, and each warning is printed once', async () => {
    const app = createApp(node, {
      'a.cjs.m4': 'console.log(m4_incr(1, 2), require.main === module, typeof require.cache);import("./b.cjs");',
      'b.cjs': branched("require('./c.mjs');", ''),
      'c.mjs': "import './d.js';",
      'd.js': branched('', ''),
    });
    const printed = await app.printed(...excuses(version, false), '--import', REGISTER, 'a.cjs.m4');
    // Standard output and standard error come through two pipes, in no fixed order.
    expect(printed).toContain('2 true object\n');
    expect(printed.replace(/^(?:.*\|.*|2 true object)\n/gm, '').split('\n')).toEqual([
      expect.stringMatching(/a\.cjs\.m4:1:12: warning: /),
      expect.stringMatching(/b\.cjs:1:3: warning: .*does not cover/),
      expect.stringMatching(/d\.js:1:3: warning: .*does not cover/),
      '',
    ]);
  });

  test.skipIf(isBefore(version, '22.18'))('TypeScript is imported and required, in either format', async () => {
    const app = createApp(node, {
      'a.ts.m4': 'export const port: number = BASE;',
      'b.cts.m4': 'exports.port = BASE as number;',
      'c.m4.ts': 'export const port: number = BASE;',
      'd.m4.cts': 'exports.port = BASE as number;',
      'main.js': `import { createRequire } from 'node:module';
        import * as a from './a.ts.m4';
        import * as b from './b.cts.m4';
        console.log([a, b, ...['./c.m4.ts', './d.m4.cts'].map(createRequire(import.meta.url))].map(({ port }) => port));`,
    });
    expect(await app.printed('--import', REGISTER, 'main.js')).toBe('[ 8000, 8000, 8000, 8000 ]\n');
  });

  // A restart is slow, so this takes the newest Node of each line, and one that has `registerHooks` but must not use it.
  const isNewest = version === VERSIONS.findLast((other) => parseInt(other) === parseInt(version));
  if (!isNewest && !version.startsWith('24.4.')) return;

  test('--watch follows includes that only a worker reads, by import and by require', async ({ expect }) => {
    const app = createApp(node, {
      'macros/imported.m4': '1',
      'macros/required.m4': '1',
      'a.js.m4': 'export default m4_include(<~imported.m4~>);',
      'b.cjs.m4': 'module.exports = m4_include(<~required.m4~>);',
      'worker.cjs': "import('./a.js.m4').then((a) => console.log('got', a.default, require('./b.cjs.m4')));",
      'main.js': "import { Worker } from 'node:worker_threads';\nnew Worker('./worker.cjs');",
    });
    const watcher = app.start('--watch', '--import', REGISTER, 'main.js');
    try {
      // Node hears of every file before it hears that the program has ended.
      const waitFor = (text) => expect.poll(watcher.output).toMatch(new RegExp(`${text}\nCompleted running`));
      await waitFor('got 1 1');
      app.write({ 'macros/imported.m4': '2' });
      await waitFor('got 2 1');
      app.write({ 'macros/required.m4': '2' });
      await waitFor('got 2 2');
    } finally {
      await watcher.stop();
    }
  });
});
