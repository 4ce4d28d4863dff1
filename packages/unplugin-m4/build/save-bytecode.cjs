// V8 compiles a function when it is first called, so this expands a few modules as the plugin does, and saves the result.
const { readFileSync, writeFileSync } = require('node:fs');

const loader = require.resolve('../dist/engine/index.cjs');
const { expand, memoryHost } = require(loader);

const host = memoryHost({
  'classic.m4': `${readFileSync(`${__dirname}/../../m4-engine/warm-up.m4`, 'utf8')}changequote\`'divert(0)dnl\n`,
  'code.m4': 'm4_define(<~TWICE~>, <~m4_eval($1 * 2) /* $1 */~>)m4_dnl\n',
});
const SOURCES = {
  classic: "define(`OWN', 1)dnl\ninclude(`classic.m4')// a comment\nexport default [OWN, 'text', f(a, b), DATA];\n",
  code: 'm4_include(<~code.m4~>)export default `${TWICE(2)}` + m4_ifdef(<~DATA~>, <~m4_string(DATA)~>);\n',
};

for (const [syntax, source] of Object.entries(SOURCES)) {
  for (const origins of [false, false, true]) {
    expand(Buffer.from(source), { filename: 'a.js.m4', host, syntax, origins, hazards: true, defines: { DATA: [1] } });
  }
}
writeFileSync(`${__dirname}/../dist/engine/engine.cache`, require.cache[loader].script.createCachedData());
