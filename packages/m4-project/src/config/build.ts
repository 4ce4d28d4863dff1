/** Which build is being made: its mode, its side, and whether it is for development. */
import { suggest } from 'm4-engine/internal';
import type { BuildOptions } from '../options/options.ts';

/** What a tool knows of its own build. */
export interface Tool {
  /** A bundler or a runner makes something that counts, so it never guesses among `modes`. An inspector only looks. */
  kind: 'bundler' | 'runner' | 'inspector';
  /** For messages. */
  name?: string;
  /** The tool's own mode, if it has such a notion. */
  mode?: string;
  /** The flag by which the tool takes any name as its mode, such as `--mode`. */
  modeFlag?: string;
  /** Undefined where the tool cannot tell. */
  ssr?: boolean;
  /** The other side may have other inline options, and so other code, whatever the config file reads. */
  hasOwnOptions?: boolean;
  /** Undefined where the tool has no such notion. */
  dev?: boolean;
  /** The `.env` files that the tool has itself copied into the process's variables. The later has won. */
  loadedEnvFiles?: string[];
}

/** The command, `compile`, ESLint and the editor. */
export const INSPECTOR: Tool = { kind: 'inspector', ssr: false };

export interface Build {
  mode: string;
  /** Undefined where the tool cannot tell. */
  ssr: boolean | undefined;
  dev: boolean;
}

/** All that decides a build, apart from a config's `modes` and the process's variables. */
export interface BuildRequest {
  inline: BuildOptions;
  tool: Tool;
}

const listed = (modes: readonly string[]) => modes.map((mode) => `"${mode}"`).join(', ');

function howToChoose({ kind, modeFlag }: Tool, example: string): string {
  const flag = modeFlag ? `${modeFlag} ${example}, with ` : '';
  const option = kind === 'bundler' ? `, or with the plugin's option mode: '${example}'` : '';
  return `Choose one with ${flag}M4_MODE=${example} in the environment${option}`;
}

function chooseMode({ inline, tool }: BuildRequest, modes: readonly string[] | undefined): string {
  const { M4_MODE, NODE_ENV } = process.env;
  const chosen = inline.mode ?? (M4_MODE || tool.mode);
  if (modes === undefined) return chosen ?? (NODE_ENV || (tool.kind === 'bundler' ? 'production' : 'development'));
  if (chosen === undefined) {
    if (tool.kind === 'inspector') return modes[0];
    throw new Error(`no mode was chosen, and its modes are ${listed(modes)}. ${howToChoose(tool, modes[0])}`);
  }
  if (modes.includes(chosen)) return chosen;
  const fault = `is not among its modes, which are ${listed(modes)}`;
  const example = suggest(chosen, modes) ?? modes[0];
  // Advice must name the setting that won, since no lesser one could take effect.
  if (inline.mode !== undefined)
    throw new Error(
      `the mode "${chosen}" ${fault}. Choose one, as in ${
        tool.kind === 'inspector' && tool.modeFlag ? `${tool.modeFlag} ${example}` : `mode: '${example}'`
      }`,
    );
  if (M4_MODE) throw new Error(`M4_MODE is "${chosen}", which ${fault}. Choose one, as in M4_MODE=${example}`);
  throw new Error(`${tool.name ?? 'the tool'}'s mode "${chosen}" ${fault}. ${howToChoose(tool, modes[0])}`);
}

/** Throws if the mode is not among `modes`. */
export function chooseBuild(request: BuildRequest, modes?: readonly string[]): Build {
  const { inline, tool } = request;
  return {
    mode: chooseMode(request, modes),
    ssr: inline.ssr ?? tool.ssr,
    dev: inline.dev ?? tool.dev ?? process.env.NODE_ENV === 'development',
  };
}
