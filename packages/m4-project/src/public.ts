// `m4-project/public`: the part that the plugin's published types name. All the declarations that it reaches are shipped.
export type { Config, ConfigContext, ConfigFunction, Options } from './options/options.ts';
export { compile } from './project/compile.ts';
