import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { CHECKOUT, PAGES, tokensOf } from './pages.ts';

const linksOf = (page) =>
  [...tokensOf(page, 'link'), ...tokensOf(page, 'image')].map(({ href }) => href).filter((href) => !/^\w+:/.test(href));

function anchorsOf(page) {
  const slugger = new Slugger();
  return tokensOf(page, 'heading').map(({ tokens }) => slugger.slug(tokens.map(({ text }) => text).join('')));
}

function leadsSomewhere(page, href) {
  const [path, anchor] = href.split('#');
  const target = path ? resolve(CHECKOUT, dirname(page), path) : resolve(CHECKOUT, page);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.for(PAGES)('every link in %s leads to a file, and to a heading if it names one', (page) => {
  expect(linksOf(page).filter((href) => !leadsSomewhere(page, href))).toEqual([]);
});

test("the README's table lists every page of the manual", () => {
  const listed = tokensOf('README.md', 'table').at(-1).raw;
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(`(${page})`))).toEqual([]);
});

// A `|` in a cell ends it, even in code, and Markdown drops the cells that are left over.
test.for(PAGES)('no table in %s has a row with more cells than its head', (page) => {
  const cells = (row) => row.replaceAll(/\\./g, '').split('|').length;
  const tables = tokensOf(page, 'table').map(({ raw }) => raw.trim().split('\n'));
  expect(tables.flatMap((rows) => rows.filter((row) => cells(row) !== cells(rows[0])))).toEqual([]);
});
