/**
 * How options cross from Next's config to the processes in which Turbopack runs our loader. Next copies its config into
 * the deployed server, and a define may be a secret. So the options lie in a private file while Next runs, and the
 * config holds only the name of the environment variable that names that file.
 */
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { bareError, cached, digest, engine, type Options, Project, readIfPresent, type Tool } from 'm4-project';
import { LASTING_PREFIX, readUnnoted, toolFor, usesTurbopack } from './internals.ts';

type Defines = NonNullable<Options['defines']>;
type PackedDefine = [name: string, kind: 'value' | 'literal' | 'function', value?: unknown];

interface Packed {
  options: Options;
  tool: Tool;
  inline: PackedDefine[];
  /** Every define as this process sees it. The config file runs again in each loader, where a random id would differ. */
  settled: PackedDefine[];
  /** A hash of the files that those defines came from. */
  stamp: string;
}

/** The variable that names the private folder, which differs in each run of Next. Its workers inherit the folder. */
const RUN = `${LASTING_PREFIX}_RUN`;

/** Keeps a loader's result from a later run. Turbopack ignores `cacheable`, but notes which variables a loader reads. */
export const expireWithRun = (): unknown => process.env[RUN];

function pack([name, value]: [string, unknown]): PackedDefine {
  if (typeof value === 'function') return [name, 'function'];
  if (!value || typeof value !== 'object') return [name, 'value', value];
  return engine().isLiteral(value) ? [name, 'literal', value.text] : [name, 'value', JSON.parse(JSON.stringify(value))];
}

const unpack = (defines: PackedDefine[]) =>
  Object.fromEntries(
    defines
      .filter(([, kind]) => kind !== 'function')
      .map(([name, kind, value]) => [name, kind === 'literal' ? engine().literal(value as string) : value]),
  ) as Defines;

/** Changes with the config file, and with the files from which a dev server reloads its environment. */
function stampOf({ configInputs, root }: Project): string {
  const variables = ['', '.local', '.development', '.development.local'].map((end) => join(root, `.env${end}`));
  const contents = [...configInputs.snapshot.values(), ...variables.map(readIfPresent)];
  return digest(contents.map((bytes) => new TextDecoder().decode(bytes)).join('\0'));
}

function folderOfRun(): string {
  if (existsSync(process.env[RUN] ?? '')) return process.env[RUN]!;
  const folder = mkdtempSync(join(tmpdir(), 'unplugin-m4-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return (process.env[RUN] = folder);
}

let configCount = 0;

/** Gives the variable by which the loader finds the options of one side. Turbopack's cache expires when its value changes. */
export function shareOptions(project: Project, { defines = {}, ...options }: Options, ssr: boolean): string {
  const variable = `${LASTING_PREFIX}_OPTIONS_${configCount++}`;
  if (!usesTurbopack()) return variable;
  const bytes = serialize({
    options: { ...options, root: project.root },
    tool: toolFor(ssr),
    inline: Object.entries(defines).map(pack),
    settled: Object.entries(project.options.defines ?? {}).map(pack),
    stamp: stampOf(project),
  } satisfies Packed);
  try {
    const folder = folderOfRun();
    // A config file with top-level await has not run yet, so its options may differ in each run.
    const name = digest(bytes.toString('base64') + (project.configError ? folder : project.fingerprint));
    if (!existsSync(join(folder, name))) writeFileSync(join(folder, name), bytes);
    process.env[variable] = name;
  } catch {
    // A custom server in production may have no disk to write, and runs no loader. A loader reports the missing file.
  }
  return variable;
}

const projects = new Map<string, { live: Project; settled: Project; stamp: string }>();

function open(variable: string) {
  const bytes = process.env[variable] && readIfPresent(join(readUnnoted(RUN) ?? '', process.env[variable]));
  if (!bytes) {
    throw bareError(`unplugin-m4's options did not reach Turbopack. Let Next write to ${tmpdir()}, and start it again`);
  }
  const { options, tool, inline, settled, stamp } = deserialize(bytes) as Packed;
  const [name] = inline.find(([, kind]) => kind === 'function') ?? [];
  if (name) {
    throw bareError(
      `The define ${name} is a function, which cannot cross to Turbopack's loader. Move it to m4.config.js`,
    );
  }
  const withDefines = (defines: PackedDefine[]) => new Project({ ...options, defines: unpack(defines) }, '.', tool);
  return { live: withDefines(inline), settled: withDefines(settled), stamp };
}

/** The project for a loader's options, loaded. */
export async function projectFor({ variable }: { variable: string }): Promise<Project> {
  const { live, settled, stamp } = cached(projects, variable, open);
  await live.load();
  if (stampOf(live) !== stamp) return live;
  await settled.load();
  return settled;
}
