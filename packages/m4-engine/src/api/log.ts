import { NO_ORIGIN, positionOf } from '../core/text/origins.ts';
import type { Site } from '../core/text/sources.ts';
import { binaryToText } from '../core/text/utf8.ts';
import type { Correction, Message } from '../diagnostics/messages.ts';
import type { Diagnostic, Fix, Note, Place } from '../types.ts';
import type { Files } from './files.ts';
import type { SourceFile } from './source-file.ts';

/** After this many of one code, the rest are counted and left out. */
const MOST_OF_A_CODE = 100;
const MOST_NOTES = 12;
const LONGEST_MESSAGE = 2000;

/** Collects the diagnostics of one expansion. */
export class Log {
  diagnostics: Diagnostic[] = [];
  failed = false;
  /** Whether a fatal error has been recorded. */
  halted = false;
  private readonly seen = new Set<string>();
  private readonly counts = new Map<string, number>();
  /** Printed text whose line has not ended yet. */
  private unfinished: Diagnostic | undefined = undefined;

  constructor(
    private readonly files: Files,
    private readonly ignored: readonly string[] = [],
  ) {}

  /** The file and byte offset where a site's text was written, as far as that is known. */
  private locate({ origin, source, offset }: Site): [SourceFile, number] {
    if (origin === NO_ORIGIN) return [source as SourceFile, offset];
    const written = this.files.sourceAt(positionOf(origin));
    return [written, positionOf(origin) - written.base];
  }

  placeOf(site: Site): Place {
    const [source, offset] = this.locate(site);
    return source.placeAt(offset);
  }

  /** `callers` are the calls that were collecting arguments at the time, innermost first. Returns what it has added. */
  add(
    { severity, code, text, detail, fix }: Message,
    site: Site,
    callers: readonly Site[] = [],
  ): Diagnostic | undefined {
    if (severity === 'fatal') this.halted = true;
    if (severity !== 'warning') this.failed = true;
    else if (this.ignored.includes(code)) return undefined;
    const [source, offset] = this.locate(site);
    const key = `${source.base + offset} ${code} ${text.slice(0, LONGEST_MESSAGE)}`;
    const count = this.counts.get(code) ?? 0;
    if (this.seen.has(key) || (count > MOST_OF_A_CODE && severity !== 'fatal')) return undefined;
    this.seen.add(key);
    this.counts.set(code, count + 1);

    let message = text.replace(/^(Warning|ERROR): /, '');
    if (message.length > LONGEST_MESSAGE) message = `${message.slice(0, LONGEST_MESSAGE)}...`;
    if (detail !== undefined) message += `; ${detail}`;
    if (count === MOST_OF_A_CODE) message += '; any more of this kind are left out';
    const place = source.placeAt(offset);
    this.unfinished = undefined;
    this.diagnostics.push({
      severity: severity === 'warning' ? severity : 'error',
      code,
      message: binaryToText(message),
      ...place,
      frame: source.frameAt(place),
      notes: this.notesFor(site, callers),
      ...(fix && { fix: this.locateFix(fix) }),
    });
    return this.diagnostics.at(-1);
  }

  /** The diagnostics of one code at one place. */
  find(code: string, site: Site): Diagnostic[] {
    if (!this.counts.has(code)) return [];
    const { file, line, column } = this.placeOf(site);
    return this.diagnostics.filter(
      (one) => one.code === code && one.file === file && one.line === line && one.column === column,
    );
  }

  withdraw(code: string, site: Site): void {
    const found = this.find(code, site);
    if (found.length > 0) this.diagnostics = this.diagnostics.filter((one) => !found.includes(one));
  }

  private locateFix({ start, end, text }: Correction): Fix {
    const source = this.files.sourceAt(start);
    const { line, column } = source.placeAt(end - source.base);
    return { ...source.placeAt(start - source.base), endLine: line, endColumn: column, text: binaryToText(text) };
  }

  private notesFor(site: Site, callers: readonly Site[]): Note[] {
    const notes = new Map<string, Note>();
    const note = (message: string, at: Site): void => {
      const place = this.placeOf(at);
      notes.set(JSON.stringify([message, place]), { message: binaryToText(message), ...place });
    };
    const chain = new Set([site]);
    for (let inner = site; inner.parent !== undefined; inner = inner.parent) chain.add(inner.parent);
    for (const caller of callers) if (!chain.has(caller)) note(`in an argument of \`${caller.macro}'`, caller);
    for (const { inFile, parent } of chain) {
      if (parent !== undefined) note(inFile ? 'included' : `in the expansion of \`${parent.macro}'`, parent);
    }
    const all = [...notes.values()];
    return all.length <= MOST_NOTES ? all : [...all.slice(0, MOST_NOTES / 2), ...all.slice(-MOST_NOTES / 2)];
  }

  /** Records text that the source printed. Pieces of one line make one diagnostic. */
  print(code: string, text: string, site: Site): void {
    if (text === '') return;
    const ended = text.endsWith('\n');
    const message = ended ? text.slice(0, -1) : text;
    let diagnostic = this.unfinished;
    if (diagnostic?.code === code) diagnostic.message += message;
    else
      this.diagnostics.push(
        (diagnostic = { severity: 'info', code, message, ...this.placeOf(site), frame: '', notes: [] }),
      );
    this.unfinished = ended ? undefined : diagnostic;
  }
}
