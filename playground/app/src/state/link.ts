// A link's fragment is the project as JSON, deflated, in base64url. Anyone can write one, so all of it is checked.
import * as v from 'valibot';
import { LINK_LIMITS } from '../limits.ts.m4';
import { DIALECTS, faultInName, type Project, SYNTAXES } from './project.ts';

const FILE = v.object({ name: v.string(), text: v.string() });
const DEFINE = v.object({ name: v.string(), value: v.string(), enabled: v.boolean() });
const PROJECT = v.object({
  files: v.tupleWithRest([FILE], FILE),
  defines: v.array(DEFINE),
  dialect: v.picklist(DIALECTS),
  syntax: v.picklist(SYNTAXES),
  // A link that lacks these means the engine's defaults.
  std: v.optional(v.boolean()),
  wholeArguments: v.optional(v.boolean()),
});

/** Its message completes a sentence about the link. */
export class LinkError extends Error {}

function checkSize(bytes: number): void {
  if (bytes > LINK_LIMITS.bytes) throw new LinkError(`it holds more than ${LINK_LIMITS.bytes >> 20} MB of text`);
}

function checkCounts(project: Project): void {
  for (const kind of ['files', 'defines'] as const) {
    if (project[kind].length > LINK_LIMITS[kind]) throw new LinkError(`it has more than ${LINK_LIMITS[kind]} ${kind}`);
  }
}

export async function toFragment(project: Project): Promise<string> {
  const json = new Blob([JSON.stringify(project)]);
  checkSize(json.size);
  checkCounts(project);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const binary = Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function inflate(fragment: string): Promise<string> {
  const binary = atob(fragment.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  // In small pieces: a stream inflates the whole of one before anything can count the result.
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) => (offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += 1024))) : stream.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    checkSize((size += next.value.length));
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

export async function fromFragment(fragment: string): Promise<Project> {
  let json: unknown;
  try {
    json = JSON.parse(await inflate(fragment));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('it is damaged or cut short');
  }
  const parsed = v.safeParse(PROJECT, json, { abortEarly: true });
  if (!parsed.success) throw new LinkError(`its ${v.getDotPath(parsed.issues[0]) ?? 'content'} is not valid`);
  const { files, defines, dialect, syntax, std = syntax === 'code', wholeArguments = false } = parsed.output;
  const project: Project = { files, defines, dialect, syntax, std, wholeArguments };
  checkCounts(project);
  if (project.files.some(({ name }, index) => faultInName(name, project.files.slice(0, index)))) {
    throw new LinkError('a file has a name that is not valid, or is used twice');
  }
  return project;
}
