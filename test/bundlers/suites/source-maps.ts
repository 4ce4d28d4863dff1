import { beforeAll, expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createFixture } from '../harness/project.ts';
import { placeOf, trace } from '../harness/trace.ts';

const MODULE = 'src/traced.ts.m4';
const INCLUDE = 'src/parts/traced-part.m4';

export function testSourceMaps(driver, has) {
  let project, outcome;

  beforeAll(async () => {
    project = createFixture();
    outcome = await driver.build(project.job({ entry: 'src/traced.js', sourcemap: true }));
  });

  it.each([
    ['plain text after lines that m4 removed', /.plain-token/, MODULE],
    ['text after an expansion and an emoji on its line', /.shifted-token/, MODULE],
    ['text from an include', /.included-token/, INCLUDE],
    ["text from a macro's body", /.body-token/, INCLUDE],
    ['text that passed through an argument', /.argument-token/, MODULE],
  ])('maps %s to its own line and column', (_, token, file) => {
    expect(trace(outcome.js, token)).toEqual(placeOf(project, file, token));
  });

  it('maps computed text to its call', () => {
    expect(trace(outcome.js, /123457/)).toEqual(placeOf(project, MODULE, /incr\(123456/));
  });

  it('gives a stack trace the place in an include', async () => {
    const { line, column } = placeOf(project, INCLUDE, /new Error/);
    expect(await run(outcome, ['--enable-source-maps'])).toContain(`traced-part.m4:${line}:${column + 1}`);
  });

  if (has('css') && has('cssSourceMaps')) {
    it('maps CSS to the module and to its include', async () => {
      const { css } = await driver.build(project.job({ entry: 'src/traced-css.js', sourcemap: true }));
      expect(trace(css, /\.own-rule/)).toEqual(placeOf(project, 'src/styles/traced.css.m4', /\.own-rule/));
      expect(trace(css, /\.included-rule/)).toEqual(placeOf(project, 'src/styles/rules.m4', /\.included-rule/));
    });
  }
}
