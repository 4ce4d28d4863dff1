// `unplugin-m4 check`, against running tsc once for each distinct build of the same project, expanded beforehand.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFiles } from '../support/scratch.js';
import { inFolder, interleave, median, ratio } from './timing.js';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const COMMAND = at('../../packages/unplugin-m4/bin/unplugin-m4.js');
const TYPESCRIPT = { 5.9: at('../node_modules/typescript'), 7: at('../../node_modules/typescript') };
const MODULES = 300;

/** Eight builds, of which four differ. */
const CONFIG = `export const modes = ['chrome', 'firefox'];
export default ({ mode, ssr }) => ({ syntax: 'code', directives: 'src/**', defines: { BROWSER: mode, SERVER: ssr } });`;
const DISTINCT = ['chrome', 'firefox'].flatMap((mode) => [false, true].map((ssr) => ({ mode, ssr })));

const SHARED = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: 'preserve',
      skipLibCheck: true,
      types: [],
    },
    include: ['src'],
  }),
};
const LIBRARY = 'm4_define(<~CLAMP~>, <~Math.min($2, Math.max(0, $1))~>)m4_dnl\n';

/** A block with both branches, or only the line that a build takes. */
const either = (condition, isTrue, [yes, no]) =>
  isTrue === undefined ? `// m4_if(${condition})\n${yes}\n// m4_else\n${no}\n// m4_endif` : isTrue ? yes : no;

/**
 * 2 KB of TypeScript that differs in every distinct build. As m4, it also includes a library and makes eight calls. With
 * `build`, it is expanded already.
 */
function moduleText(number, isM4, build) {
  const steps = Array.from(
    { length: 8 },
    (_, index) => `export function step${index}(items: Item[], limit = start + ${index}): number[] {
  const kept = items.filter((item) => item.name.startsWith(side));
  return kept.map(({ size }) => ${isM4 ? 'CLAMP(size, limit)' : 'Math.min(limit, Math.max(0, size))'});
}
`,
  );
  const base =
    number === 0
      ? 'const base = 0;'
      : `import { start as base } from './module${(number - 1) >> 1}${isM4 ? '.ts.m4' : ''}';`;
  const starts = [1, 2].map((step) => `export const start: number = base + ${step};`);
  return `${isM4 ? 'm4_include(<~library.m4~>)m4_dnl\n' : ''}${base}
export interface Item { name: string; size: number }
${either("BROWSER == 'firefox'", build && build.mode === 'firefox', starts)}
${either('SERVER', build?.ssr, ["const side = 'server';", 'const side = location.host;'])}
${steps.join('')}`;
}

export const check = (version, kind) =>
  inFolder(async (folder) => {
    const isM4 = kind === 'm4';
    const root = join(folder, 'ours');
    const names = Array.from({ length: MODULES }, (_, number) => `src/module${number}.ts${isM4 ? '.m4' : ''}`);
    const sources = names.map((name, number) => [name, moduleText(number, isM4)]);
    writeFiles(root, { ...SHARED, 'm4.config.js': CONFIG, 'src/library.m4': LIBRARY, ...Object.fromEntries(sources) });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(TYPESCRIPT[version], join(root, 'node_modules/typescript'), 'junction');
    const expanded = DISTINCT.map((build, index) => {
      const files = names.map((_, number) => [`src/module${number}.ts`, moduleText(number, false, build)]);
      writeFiles(join(folder, String(index)), { ...SHARED, ...Object.fromEntries(files) });
      return join(folder, String(index));
    });

    // Either side throws if it finds a problem.
    const run = (cwd, ...args) => String(execFileSync(process.execPath, args, { cwd }));
    const runTsc = () => expanded.forEach((cwd) => run(cwd, join(TYPESCRIPT[version], 'bin/tsc')));
    function runCheck() {
      const summary = run(root, COMMAND, 'check');
      if (!summary.includes(`${MODULES} modules. Types were checked`)) throw new Error(summary);
    }
    const [tsc, ours] = await interleave([runTsc, runCheck], 5, 1);
    return {
      TypeScript: version,
      modules: kind,
      'tsc ms': Math.round(median(tsc)),
      'check ms': Math.round(median(ours)),
      ratio: ratio(ours, tsc).toFixed(2),
    };
  });
