import { expect, it } from 'vitest';
import { directivesOf } from '../src/adapters/frameworks/tailwind.ts';

const importsOf = async (file, code) => [...(await directivesOf(file, code, async (name) => name)).imports];

it.each(['a.scss', 'a.less', 'a.scss.m4', 'a.m4.scss'])('skips the line comments of %s', async (file) => {
  expect(await importsOf(file, "// @reference 'old.css'; for src/*\n@reference 'new.css';")).toEqual(['new.css']);
});

it.each(['a.css', 'a.postcss', 'a.css.m4'])('takes // for no comment in %s', async (file) => {
  expect(await importsOf(file, "a { --home: https://home } @reference 'new.css';")).toEqual(['new.css']);
});
