// `m4-project/engine`: the one copy of the engine in a package. It is a file of its own, which base/lazy.ts loads.
export * from 'm4-engine';
export { analyze, drawFrame, expandModule, tuneCompiler } from 'm4-engine/internal';
