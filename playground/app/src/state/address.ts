import { fromFragment, LinkError, toFragment } from './link.ts';
import type { Project } from './project.ts';

/** Browsers refuse a page that rewrites its address on every keystroke. */
const SAVE_DELAY_MS = 400;

interface Listener {
  /** The address names this project, or none. */
  open(project: Project | undefined): void;
  fail(message: string): void;
}

/** Keeps the project in the page's address, so that it can be shared and reloaded, and Back undoes a large change. */
export class Address {
  private readonly listener: Listener;
  private unsaved: Project | undefined;
  private timer: number | undefined;
  /** Compression is asynchronous, and history must be read and written in order. */
  private queue = Promise.resolve(true);

  constructor(listener: Listener) {
    this.listener = listener;
    addEventListener('popstate', () => this.read());
  }

  read(): void {
    this.unsaved = undefined;
    const fragment = location.hash.slice(1);
    void this.enqueue('This link cannot be opened', async () => {
      let project: Project | undefined;
      try {
        if (fragment !== '') project = await fromFragment(fragment);
      } finally {
        this.listener.open(project);
      }
    });
  }

  saveSoon(project: Project): void {
    this.unsaved = project;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.unsaved && void this.save(this.unsaved), SAVE_DELAY_MS);
  }

  /** Resolves to whether the address now holds the project. */
  save(project: Project, method: 'replaceState' | 'pushState' = 'replaceState'): Promise<boolean> {
    this.unsaved = undefined;
    const copy = structuredClone(project);
    return this.enqueue('This project does not fit in a link', async () => {
      history[method](null, '', `#${await toFragment(copy)}`);
    });
  }

  /** Leaves the project as it is now in the history, and starts a new entry for what comes next. */
  checkpoint(project: Project): void {
    void this.save(project);
    void this.save(project, 'pushState');
  }

  private enqueue(failure: string, step: () => Promise<void>): Promise<boolean> {
    return (this.queue = this.queue.then(step).then(
      () => true,
      (error: unknown) => {
        this.listener.fail(`${failure}: ${error instanceof LinkError ? error.message : String(error)}.`);
        return false;
      },
    ));
  }
}
