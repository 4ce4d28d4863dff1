export * from './config.ts.m4';
export { default as limits } from './data/limits.json.m4';
export { describe } from './describe.js';
