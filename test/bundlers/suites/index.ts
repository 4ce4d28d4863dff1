import { afterAll, describe } from 'vitest';
import { removeProjects } from '../harness/project.ts';
import { testDirectives } from './directives.ts';
import { testErrors } from './errors.ts';
import { testFixture } from './fixture.ts';
import { testLinks } from './links.ts';
import { testModes } from './modes.ts';
import { testPackages } from './packages.ts';
import { testSourceMaps } from './source-maps.ts';
import { testWatch } from './watch.ts';

/** Everything that holds in every bundler. See ../harness/driver.ts for what a driver is. */
export function describeBundler(driver) {
  const has = (feature) => !driver.lacks?.[feature];
  describe(`${driver.name}`, () => {
    afterAll(removeProjects);
    describe('fixture', () => testFixture(driver, has));
    describe('errors', () => testErrors(driver, has));
    describe('packages', () => testPackages(driver));
    describe('modes', () => testModes(driver, has));
    if (has('directives')) describe('directives', () => testDirectives(driver, has));
    if (has('sourceMaps')) describe('source maps', () => testSourceMaps(driver, has));
    if (has('watch')) describe('watch', () => testWatch(driver));
    if (has('watch')) describe('links', () => testLinks(driver));
  });
}
