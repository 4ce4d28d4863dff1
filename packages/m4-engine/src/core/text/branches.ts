/** A branch of an `m4_if` block, by the positions at which its directive and its text were written. */
export interface Branch {
  readonly at: number;
  readonly start: number;
  readonly end: number;
  readonly isTaken: boolean;
  /** Whether only literals and the options' defines decided that. */
  readonly isOnDefinesAlone: boolean;
}

/** Adds what a run has learned of a branch to what is known of it under a key. */
export function noteBranch<Key, Noted extends Branch>(known: Map<Key, Noted>, key: Key, branch: Noted): void {
  const before = known.get(key) ?? branch;
  const isTaken = before.isTaken || branch.isTaken;
  known.set(key, { ...before, isTaken, isOnDefinesAlone: before.isOnDefinesAlone && branch.isOnDefinesAlone });
}
