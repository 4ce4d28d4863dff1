import { CancellationTokenSource, type Diagnostic, type PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Expansion } from './expansion.ts';
import { diagnose } from './features/diagnostics.ts';
import type { HostLanguages } from './host-languages.ts';
import type { Modules } from './modules.ts';

/** What the service tells the client unasked. */
export interface Client {
  diagnostics(params: PublishDiagnosticsParams): void;
  expansionChanged(uri: string): void;
  log(message: string): void;
}

/** How long typing must pause before the host languages are asked, in milliseconds. They take far longer than m4. */
const HOST_DELAY = 100;

/** What the client has been told of one open file. */
interface Shown {
  expansion?: Expansion;
  m4: Diagnostic[];
  host: Diagnostic[];
  sent?: string;
}

/** Keeps the client's diagnostics up to date. Those of m4 go out at once, and the host language's follow. */
export class Publisher {
  readonly #modules: Modules;
  readonly #host: HostLanguages;
  readonly #client: Client;
  readonly #shown = new Map<string, Shown>();
  #m4Round: NodeJS.Immediate | undefined;
  #hostRound: NodeJS.Timeout | undefined;
  #cancellation = new CancellationTokenSource();

  constructor(modules: Modules, host: HostLanguages, client: Client) {
    this.#modules = modules;
    this.#host = host;
    this.#client = client;
  }

  /** Says that something has changed. Changes that arrive together are dealt with once. */
  refresh(): void {
    this.stop();
    this.#m4Round = setImmediate(() => void this.#publishM4());
  }

  stop(): void {
    clearImmediate(this.#m4Round);
    clearTimeout(this.#hostRound);
    this.#cancellation.cancel();
  }

  closed(file: string, uri: string): void {
    if (this.#shown.delete(file)) this.#client.diagnostics({ uri, diagnostics: [] });
  }

  async #publishM4(): Promise<void> {
    const modules = this.#modules;
    for (const file of modules.documents.openFiles()) await modules.projects.load(file);
    for (const file of modules.documents.openFiles().filter((each) => modules.isM4(each))) {
      const shown = this.#shown.get(file) ?? { m4: [], host: [] };
      this.#shown.set(file, shown);
      const expansion = modules.expansionOf(file);
      shown.m4 = diagnose(modules, file);
      this.#send(file, shown);
      if (shown.expansion !== expansion) this.#client.expansionChanged(modules.documents.uriOf(file));
      shown.expansion = expansion;
    }
    this.#hostRound = setTimeout(() => void this.#publishHost(), HOST_DELAY);
  }

  async #publishHost(): Promise<void> {
    const { token } = (this.#cancellation = new CancellationTokenSource());
    for (const [file, shown] of this.#shown) {
      try {
        const diagnostics = await this.#host.diagnostics?.(file, token);
        if (token.isCancellationRequested) return;
        shown.host = diagnostics ?? [];
        this.#send(file, shown);
      } catch (error) {
        if (token.isCancellationRequested) return;
        this.#client.log(`The host language's diagnostics of ${file} failed: ${String(error)}`);
      }
    }
  }

  #send(file: string, shown: Shown): void {
    const { uri, version } = this.#modules.documents.get(file)!;
    const params = { uri, version, diagnostics: [...shown.m4, ...shown.host] };
    const sent = JSON.stringify(params);
    if (sent !== shown.sent) this.#client.diagnostics(params);
    shown.sent = sent;
  }
}
