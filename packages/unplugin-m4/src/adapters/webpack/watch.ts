/**
 * The watchers of webpack and Rspack do not notice a link that is pointed elsewhere. So a module that has read through a
 * link also depends on a trigger file, which is written when that happens.
 */
import { canonical, type Inputs, Subscription } from 'm4-project';
import type { Compiler } from 'webpack';
import { RebuildTrigger } from '../rebuild-trigger.ts';
import { NAME } from './context.ts';

const watches = new WeakMap<Compiler, { trigger: RebuildTrigger; subscription: Subscription }>();

function startWatch(compiler: Compiler) {
  const trigger = new RebuildTrigger();
  const subscription = new Subscription(() => trigger.request());
  compiler.hooks.watchClose.tap(NAME, () => {
    subscription.clear();
    trigger.settle();
    trigger.remove();
  });
  watches.set(compiler, { trigger, subscription });
  return { trigger, subscription };
}

/** Follows a module's links, and gives the files that the module must depend on for that. */
export function watchLinks(compiler: Compiler, module: string, { snapshot }: Inputs): string[] {
  const links = new Map([...snapshot].filter(([path, state]) => state && canonical(path) !== path));
  if (links.size === 0 && !watches.has(compiler)) return [];
  const { trigger, subscription } = watches.get(compiler) ?? startWatch(compiler);
  subscription.follow(module, { snapshot: links }, true);
  if (links.size === 0) return [];
  trigger.settle();
  return [trigger.file];
}
