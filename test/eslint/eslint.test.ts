// Runs the real ESLint in a project that has typescript-eslint.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ESLint } from 'eslint';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';

afterAll(removeProjects);

const PLUGIN = join(import.meta.dirname, '../../packages/unplugin-m4');
const TYPED = "{ files: ['**/*.ts'], languageOptions: { parserOptions: { projectService: true } } }";

function projectWith(rules, files, { before = '', after = '' } = {}) {
  const project = createProject({
    'm4.config.js': "export default { syntax: 'code', defines: { DEBUG: true } };",
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "module": "nodenext", "lib": ["es2022"], "types": [] }, "include": ["src"] }',
    'eslint.config.js': `import ts from 'typescript-eslint';
      import m4 from 'unplugin-m4/eslint';
      export default [ts.configs.base, { rules: ${JSON.stringify(rules)} }, ${before && `${before},`} ...m4.configs.recommended, ${after}];`,
    ...files,
  });
  project.install('eslint', 'typescript-eslint');
  // The plugin takes the working directory once, as it loads, so each project has a copy of its own.
  for (const part of ['dist', 'package.json']) {
    cpSync(join(PLUGIN, part), project.path(`node_modules/unplugin-m4/${part}`), { recursive: true });
  }
  project.link('node_modules/unplugin-m4/node_modules', join(PLUGIN, 'node_modules'));
  return { ...project, isTyped: (before + after).includes('parserOptions') };
}

/** typescript-eslint keeps one service for all the projects of a process, so a typed project gets a process of its own. */
const run = (project, ...flags) => (project.isTyped ? runCommand(project, flags) : runInProcess(project, flags));

async function runInProcess(project, flags) {
  const { values, positionals } = parseArgs({
    args: flags,
    options: { fix: { type: 'boolean' } },
    allowPositionals: true,
  });
  const before = process.cwd();
  onTestFinished(() => process.chdir(before));
  process.chdir(project.root);
  const overrideConfig = { languageOptions: { parserOptions: { tsconfigRootDir: project.root } } };
  const results = await new ESLint({ ...values, overrideConfig }).lintFiles(positionals);
  await ESLint.outputFixes(results);
  return results.sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
}

function runCommand(project, flags) {
  const args = ['node_modules/eslint/bin/eslint.js', '--format=json-with-metadata', ...flags];
  return new Promise<any[]>((done, fail) =>
    execFile(process.execPath, args, { cwd: project.root }, (_, stdout, stderr) =>
      stdout ? done(JSON.parse(stdout).results) : fail(new Error(stderr)),
    ),
  );
}

/** Each message as its place, its rule and the text that it underlines. */
async function lint(project, ...flags) {
  return (await run(project, ...flags)).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, endColumn, ruleId, message }) => {
      const name = filePath.slice(project.root.length + 1);
      const text = project.read(name).replace('\uFEFF', '').split('\n')[line - 1];
      return `${name}:${line} ${ruleId} [${text.slice(column - 1, endColumn - 1)}]${/ \(in .*\)$/.exec(message)?.[0] ?? ''}`;
    }),
  );
}

describe('reports', () => {
  test.for([
    ['src/a.js.m4', '', '\n'],
    ['src/a.ts.m4', '\uFEFF', '\r\n'],
    ['src/a.m4.ts', '', '\n'],
  ])('faults in %s where they were written: in its text, an argument and a body', async ([name, mark, end]) => {
    const lines = [
      'm4_define(<~TWICE~>, <~[$1, $1, inBody]~>)m4_dnl',
      "export const a = ['é😀', m4_eval(1000 * 1000), inText];",
      'export const b = [TWICE(inArgument), TWICE(1)];',
    ];
    expect(await lint(projectWith({ 'no-undef': 2 }, { [name]: mark + lines.join(end) }))).toEqual([
      `${name}:1 no-undef [inBody]`,
      `${name}:2 no-undef [inText]`,
      `${name}:3 no-undef [inArgument]`,
    ]);
  });

  test("a fault in another file's text at the call that brought it in, with its place", async () => {
    const project = projectWith(
      { 'no-undef': 2 },
      {
        'src/lib.m4': 'm4_define(<~WRAP~>, <~[first,\n  $1, last]~>)m4_dnl\n',
        'src/part.m4': 'void included;\n',
        'src/a.js.m4': 'm4_include(lib.m4)m4_dnl\nWRAP(m4_incr(1));\nm4_include(part.m4)',
      },
    );
    expect(await lint(project)).toEqual([
      'src/a.js.m4:2 no-undef [WRAP(m4_incr(1))] (in lib.m4:1:24)',
      'src/a.js.m4:2 no-undef [WRAP(m4_incr(1))] (in lib.m4:2:7)',
      'src/a.js.m4:3 no-undef [m4_include(part.m4)] (in part.m4:1:6)',
    ]);
  });

  test("m4's errors and warnings, a broken config, and a syntax error in the expansion", async () => {
    const project = projectWith(
      {},
      {
        'src/a.js.m4': '\nexport const a = m4_include(nope);',
        'src/b.css.m4': 'a { order: m4_incr(1, 2) }',
        'src/c.js.m4': 'm4_define(<~X~>, <~1~>)m4_dnl\nconst a = X oops;',
        'other/package.json': '{}',
        'other/m4.config.js': 'export default { nope: 1 };',
        'other/d.js.m4': 'a',
      },
    );
    expect(await lint(project)).toEqual([
      'other/d.js.m4:1 m4/config [] (in m4.config.js:1:1)',
      expect.stringMatching(/^src\/a.js.m4:2 m4\/[\w-]+ \[m4_include\]$/),
      expect.stringMatching(/^src\/b.css.m4:1 m4\/[\w-]+ \[m4_incr\]$/),
      'src/c.js.m4:2 null []',
    ]);
  });

  test('no constant that a macro put in, no disabled line, and nothing in a library or in .m4/', async () => {
    const project = projectWith(
      { 'no-constant-condition': 2, 'no-debugger': 2 },
      {
        'src/a.js.m4': 'if (DEBUG) {}\nif (true) {}\ndebugger; // eslint-disable-line no-debugger',
        'src/lib.m4': 'debugger; m4_include(nope)',
        '.m4/src/a.js.m4.js': 'debugger;',
      },
    );
    expect(await lint(project)).toEqual(['src/a.js.m4:2 no-constant-condition [true]']);
  });
});

test('a disable comment hides only the use of a macro, or the warning of m4, that it is about', async () => {
  const extra = (name) => `export const ${name} = m4_incr(1, 2);`;
  const code = 'm4/too-many-arguments';
  const project = projectWith(
    { 'no-eval': 2 },
    {
      'src/lib.m4': "m4_define(<~RUN~>, <~eval('1')~>)m4_dnl\n",
      'src/all.js.m4': 'm4_include(lib.m4)/* eslint-disable no-eval */\nRUN;\nRUN;',
      'src/body.js.m4': "m4_define(<~F~>, <~$1('1'); /* eslint-disable-line no-eval */~>)F(eval)\nF(String)",
      'src/first.js.m4': 'm4_include(lib.m4)RUN; // eslint-disable-line no-eval\nRUN;\nRUN;',
      'src/sheet.css.m4': `/* eslint-disable-next-line ${code} */\na { order: m4_incr(1, 2) }`,
      'src/warns.js.m4': [
        `// eslint-disable-next-line no-eval, ${code} -- a reason`,
        `${extra('a')} eval('1');`,
        extra('b'),
        `${extra('c')} // eslint-disable-line ${code}`,
        `${extra('d')} // eslint-disable-line m4/another`,
        `/* eslint-disable ${code} */`,
        extra('e'),
        `/* eslint-enable ${code} */`,
        extra('f'),
      ].join('\n'),
    },
  );
  expect(await lint(project, 'src')).toEqual([
    'src/first.js.m4:2 no-eval [RUN] (in lib.m4:1:22)',
    ...[3, 5, 9].map((line) => `src/warns.js.m4:${line} ${code} [m4_incr]`),
  ]);
});

test("finds the call behind another file's text, also after a command's output", async () => {
  const project = projectWith(
    { 'no-undef': 2 },
    {
      'm4.config.js': "export default { syntax: 'code', allowCommands: true };",
      'src/lib.m4': 'm4_define(<~GOOD~>, <~1~>)m4_define(<~BAD~>, <~unknown~>)m4_dnl\n',
      'src/a.js.m4': 'm4_include(lib.m4)m4_esyscmd(echo 12345678)\nGOOD + BAD + GOOD;',
    },
  );
  expect(await lint(project, 'src')).toEqual(['src/a.js.m4:2 no-undef [BAD] (in lib.m4:1:48)']);
});

describe('typed rules', () => {
  const RULES = { '@typescript-eslint/no-floating-promises': 2, '@typescript-eslint/no-unsafe-call': 2 };
  const MODULES = Array.from({ length: 10 }, (_, at) => `src/deep/m${at}.ts.m4`);
  const FILES = {
    'src/plain.ts': 'export const plain = async () => {};',
    'src/data.json.m4': '{ "name": "DEBUG" }',
    'src/made.ts.m4': 'm4_define(<~TASK~>, <~export const $1 = async () => {};~>)TASK(made)',
    ...Object.fromEntries(
      MODULES.map((name) => [
        name,
        `import { plain } from '../plain.js'; import { made } from '../made.ts.m4';
          import data from '../data.json.m4' with { type: 'json' }; data.name.trim();
          plain();
          made();`,
      ]),
    ),
  };
  const FOUND = MODULES.flatMap((name) => [
    `${name}:3 @typescript-eslint/no-floating-promises [plain();]`,
    `${name}:4 @typescript-eslint/no-floating-promises [made();]`,
  ]);

  test.for([
    ['projectService', TYPED],
    ['project', TYPED.replace('projectService: true', "project: './tsconfig.json'")],
  ])('with %s, see the types of plain and of m4 imports', async ([, before]) => {
    expect(await lint(projectWith(RULES, FILES, { before }), 'src')).toEqual(FOUND);
  });

  test('use the tsconfig that takes the module in, among references', async () => {
    const files = {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./node.json" }, { "path": "./app.json" }] }',
      'node.json': '{ "include": ["tools"] }',
      'app.json':
        '{ "compilerOptions": { "module": "preserve", "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
      'src/made.ts.m4': FILES['src/made.ts.m4'],
      'src/a.ts.m4': "import { made } from '@/made.ts.m4';\nmade();",
    };
    expect(await lint(projectWith(RULES, files, { before: TYPED }), 'src')).toEqual([
      'src/a.ts.m4:2 @typescript-eslint/no-floating-promises [made();]',
    ]);
  });

  test('reach a module with a plain name, which `include` selects', async () => {
    const files = {
      'm4.config.js': "export default { syntax: 'code', include: ['src/gen/**'] };",
      'src/gen/made.ts': FILES['src/made.ts.m4'],
      'src/gen/a.ts': "import { made } from './made.js';\nm4_ifelse(1, 1, <~made();~>)",
      'src/gen/itself.ts': "import { made } from './made.js';\nmade();",
    };
    const after = "{ files: ['src/gen/**'], ignores: ['src/gen/**/0_*'], processor: m4.processors.m4 }";
    expect(await lint(projectWith(RULES, files, { before: TYPED, after }), 'src')).toEqual([
      'src/gen/a.ts:2 @typescript-eslint/no-floating-promises [made();]',
      'src/gen/itself.ts:2 @typescript-eslint/no-floating-promises [made();]',
    ]);
  });

  test('reach a module that expands to itself', async () => {
    const files = { ...FILES, 'src/a.m4.ts': "import { made } from './made.ts.m4';\nmade();" };
    expect(await lint(projectWith({ ...RULES, 'unicode-bom': 2 }, files, { before: TYPED }), 'src/a.m4.ts')).toEqual([
      'src/a.m4.ts:2 @typescript-eslint/no-floating-promises [made();]',
    ]);
  });

  test('say so if a later config has taken the parser back', async () => {
    const project = projectWith(RULES, FILES, { after: `ts.configs.base, ${TYPED}` });
    const [{ messages }] = await run(project, 'src/made.ts.m4');
    expect(messages[0].message).toContain('Put m4.configs.recommended last');
  });
});

describe('fixes', () => {
  const RULES = { 'prefer-const': 2, semi: 2, quotes: [2, 'single'], 'dot-notation': 2, 'object-shorthand': 2 };

  async function fixed(text, files = {}) {
    const project = projectWith(RULES, { 'src/a.js.m4': text, ...files });
    const left = await lint(project, '--fix', 'src/a.js.m4');
    return { text: project.read('src/a.js.m4'), left: left.map((line) => line.split(' ')[1]) };
  }

  test.for([
    ['beside a call', 'let a = m4_eval(6 * 7), b = "x"\n', "const a = m4_eval(6 * 7), b = 'x';\n"],
    ['after a byte-order mark', '\uFEFFlet a = DEBUG;\r\nlet b = 1;\r\n', '\uFEFFconst a = DEBUG;\r\nconst b = 1;\r\n'],
    ['in an argument', 'm4_define(<~F~>, <~[$1]~>)F("x");\n', "m4_define(<~F~>, <~[$1]~>)F('x');\n"],
    ['of layout, among branches', 'm4_ifdef(<~X~>, <~f();~>)g("x")\n', "m4_ifdef(<~X~>, <~f();~>)g('x');\n"],
  ])('are made %s', async ([, text, expected]) => {
    expect(await fixed(text)).toEqual({ text: expected, left: [] });
  });

  test.for([
    ['a dead m4_if assigns the variable', 'let a = 1;\nm4_if(!DEBUG)\na = 2;\nm4_endif\n', 'prefer-const'],
    ['a dead branch assigns the variable', 'let a = 1;\nm4_ifdef(<~X~>, <~a = 2;~>)\n', 'prefer-const'],
    ['the body has another use', 'm4_define(<~V~>, <~let $1 = 1;~>)V(a) V(b) b = 2;\n', 'prefer-const'],
    ['the argument is also pasted', 'm4_define(<~F~>, <~[$1, /$1/]~>)F("x");\n', 'quotes'],
    ['the new text is a macro', 'm4_define(<~const~>, <~var~>)let a = 1;\n', 'prefer-const'],
    ['the text is in another file', 'm4_include(part.m4)', 'prefer-const'],
  ])('are not made where %s', async ([, text, rule]) => {
    expect(await fixed(text, { 'src/part.m4': 'let a = 1;\n' })).toEqual({ text, left: [rule] });
  });
});

describe('with modes', () => {
  const CONFIG = {
    'm4.config.js': `export const modes = ['chrome', 'firefox'];
      export default ({ mode, ssr }) => ({ syntax: 'code', directives: 'src/**', defines: { BROWSER: mode, SERVER: ssr } });`,
  };

  test('a module is linted in the first', async () => {
    const project = projectWith({ 'no-undef': 2 }, { ...CONFIG, 'src/a.js.m4': 'void BROWSER;' });
    expect((await run(project, 'src'))[0].messages.map(({ message }) => message)).toEqual(["'chrome' is not defined."]);
  });

  test.for([
    ['src/a.js', '', '\n'],
    ['src/a.ts', '\uFEFF', '\r\n'],
  ])('%s has each branch linted and fixed, and no fault that only dropping one makes', async ([name, mark, end]) => {
    const lines = (quote) => [
      "import { helper } from './helper.js';",
      'let count = 0;',
      "// m4_if(BROWSER == 'firefox')",
      `const open = helper(${quote}é${quote});`,
      '// m4_elif(SERVER)',
      'const open = onlyOnServer;',
      'count++;',
      '// m4_else',
      'const open = 3;',
      '// m4_endif',
      `export default [open, count, everywhere, ${quote}x${quote}];`,
      '',
    ];
    const rules = {
      'no-undef': 2,
      'no-unused-vars': 2,
      'no-redeclare': 2,
      'prefer-const': 2,
      'no-trailing-spaces': 2,
      'no-multiple-empty-lines': [2, { max: 1 }],
      quotes: [2, 'single'],
    };
    const project = projectWith(
      rules,
      { ...CONFIG, [name]: mark + lines('"').join(end) },
      { before: "{ files: ['**/*.ts'] }" },
    );
    expect(await lint(project, '--fix', 'src')).toEqual([
      `${name}:6 no-undef [onlyOnServer]`,
      `${name}:11 no-undef [everywhere]`,
    ]);
    expect(project.read(name)).toBe(mark + lines("'").join(end));
  });

  test('a fault of a directive is reported, and so is a directive that is not covered', async () => {
    const text = '\n// m4_if(BROWSR)\n// m4_endif\n';
    const project = projectWith({}, { ...CONFIG, 'src/a.js': text, 'tools/b.js': text });
    expect(await lint(project, 'src', 'tools')).toEqual([
      expect.stringMatching(/^src\/a\.js:2 m4\/\S+ \[BROWSR\]$/),
      'tools/b.js:2 m4/uncovered-directive [m4_if]',
    ]);
  });

  test('typed rules see each branch of a plain file', async () => {
    const files = {
      ...CONFIG,
      'src/made.ts.m4': 'export const made = async () => {};',
      'src/a.ts':
        "// m4_if(!SERVER)\nconst made = () => {};\n// m4_else\nimport { made } from './made.ts.m4';\nmade();\n// m4_endif\n",
    };
    const project = projectWith({ '@typescript-eslint/no-floating-promises': 2 }, files, { before: TYPED });
    expect(await lint(project, 'src/a.ts')).toEqual(['src/a.ts:5 @typescript-eslint/no-floating-promises [made();]']);
  });
});
