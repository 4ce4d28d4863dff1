/**
 * What every front end shares: configs, projects, files, module ids, source maps, and what TypeScript sees of a module.
 * It knows no bundler and no editor. A process has one copy of its state, so two tools in it cannot disagree.
 */
export { cached, FLAG, memoize } from 'm4-engine/internal';
export {
  extensionOf,
  extensionPattern,
  extensionsOf,
  isScript,
  isStyleSheet,
  languageOf,
  LANGUAGES,
  MENTIONS_DIRECTIVE,
} from 'm4-engine/internal';
export * from './base/ids.ts';
export * from './base/lazy.ts';
export * from './base/paths.ts';
export * from './base/report.ts';
export { type Build, INSPECTOR, type Tool } from './config/build.ts';
export { envFilesOf, localFirstEnvFilesOf } from './config/env.ts';
export * from './config/private-streams.ts';
export * from './config/roots.ts';
export * from './files/contents.ts';
export * from './files/packages.ts';
export * from './files/subscription.ts';
export * from './files/walk.ts';
export * from './files/write.ts';
export * from './maps/lines.ts';
export * from './maps/origin-map.ts';
export * from './maps/source-map.ts';
export * from './options/filter.ts';
export * from './options/options.ts';
export * from './options/validate.ts';
export { hasDirective, isSourceFile, textWithDirective } from './project/directives.ts';
export * from './project/every-build.ts';
export * from './project/project.ts';
export * from './project/projects.ts';
export * from './project/scope.ts';
export * from './project/trace.ts';
export * from './typescript/generated.ts';
export * from './typescript/mirror.ts';
export * from './typescript/native.ts';
export * from './typescript/outline.ts';
export * from './version.ts';
