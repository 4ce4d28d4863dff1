// The references must keep up with the product.
import { expand } from 'm4-engine';
import m4 from 'unplugin-m4/vite';
import { expect, test } from 'vitest';
import { runInProcess } from '../support/in-process.ts';
import { CHECKOUT, tokensOf } from './pages.ts';

/** The name at the start of each piece of code in the first column of some pages' tables. */
function namesIn(...pages) {
  const cells = pages.flatMap((page) => tokensOf(page, 'table')).flatMap(({ rows }) => rows.map(([first]) => first));
  const code = cells.flatMap(({ tokens }) => tokens).filter(({ type }) => type === 'codespan');
  return code.map(({ text }) => /^[\w-]*/.exec(text)![0]);
}

/** An option that is like no other draws the list of them all. */
function optionsOf(configure) {
  try {
    configure({ zzzzzzzzzzzz: true });
  } catch (error: any) {
    return /options are:? ([\w, ]+)/.exec(error.message)![1].split(', ');
  }
  throw new Error('an unknown option was accepted');
}

const printedBy = (...args) => runInProcess(CHECKOUT, args).stdout;
const dumped = expand('dumpdef').diagnostics.map(({ message }) => message);
const standard = expand('dumpdef', { std: true }).diagnostics.flatMap(({ message }) => /^m4_\w+/.exec(message) ?? []);

test.for([
  ['option of the plugin', optionsOf(m4), ['docs/options.md']],
  ['option of the library', optionsOf((options) => expand('', options)), ['docs/options.md', 'docs/engine.md']],
  ['export of the library', Object.keys(await import('m4-engine')), ['docs/engine.md']],
  ['builtin', dumped.join('\n').match(/^\w+(?=:)/gm), ['docs/builtins.md']],
  ['standard macro', standard, ['docs/standard-macros.md']],
  ['long flag', printedBy('--help').match(/--(?!hashsize)[a-z-]+/g), ['docs/command.md']],
])('every %s has a row', ([, names, pages]: any) => {
  const documented = namesIn(...pages);
  expect(names.length).toBeGreaterThan(5);
  expect(names.filter((name) => !documented.includes(name))).toEqual([]);
});
