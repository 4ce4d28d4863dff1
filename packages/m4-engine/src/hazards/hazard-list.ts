// The hazards of one run, and which of them hides which. One mistake should draw one warning.
import { Site } from '../core/text/sources.ts';
import type { Failure } from './causes.ts';
import type { Finding } from './finding.ts';
import { PRIORITIES, type Rule } from './rule.ts';

export interface Hazard extends Finding {
  readonly code: string;
  /** The index of its rule's priority. */
  readonly rank: number;
  /** Its place with the calls that led to it, if it is in a call. */
  readonly site: Site | undefined;
  /** The error that it was reported to explain. */
  readonly explains: Failure | undefined;
}

export class HazardList {
  private readonly byPosition = new Map<number, Hazard>();

  get isEmpty(): boolean {
    return this.byPosition.size === 0;
  }

  /** A place keeps its first hazard of the highest priority. Text that stands in no file has no place. */
  isTaken({ priority }: Rule, position: number): boolean {
    return position <= 0 || (this.byPosition.get(position)?.rank ?? Infinity) <= PRIORITIES.indexOf(priority);
  }

  add({ code, priority }: Rule, { call, ...finding }: Finding, explains: Failure | undefined): void {
    const { position } = finding;
    const rank = PRIORITIES.indexOf(priority);
    const around = call?.site;
    const site = around && new Site(around.source, around.offset, position, '', around.inFile, around.parent);
    this.byPosition.set(position, { ...finding, code, rank, site, explains });
  }

  /** In the order of their positions. */
  visible(): Hazard[] {
    const all = [...this.byPosition.values()].sort((a, b) => a.position - b.position);
    const hiders = all.filter(({ hides }) => hides !== undefined).sort((a, b) => a.hides!.start - b.hides!.start);
    /** For each priority, how far the text reaches that its hazards so far have hidden. */
    const hiddenUntil = PRIORITIES.map(() => 0);
    let next = 0;
    return all.filter(({ position, rank, spoils = 0 }) => {
      const atCall = this.byPosition.get(spoils);
      if (atCall?.unmeant !== undefined && atCall.rank < rank) return false;
      for (; next < hiders.length && hiders[next].hides!.start <= position; next++) {
        const hider = hiders[next];
        hiddenUntil[hider.rank] = Math.max(hiddenUntil[hider.rank], hider.hides!.end);
      }
      return hiddenUntil.slice(0, rank).every((end) => end <= position);
    });
  }
}
