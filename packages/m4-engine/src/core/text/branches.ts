/** A branch of an `m4_if` block, by the positions at which its directive and its text were written. */
export interface Branch {
  readonly at: number;
  readonly start: number;
  readonly end: number;
  readonly isTaken: boolean;
  /** Whether only literals and the options' defines decided that. */
  readonly isOnDefinesAlone: boolean;
}

/** What the conditions of one block have come to. */
export interface Choice {
  /** A branch whose place is not known is undefined. */
  readonly branches: readonly (Branch | undefined)[];
  readonly hasElse: boolean;
  /** The index of the branch to take, and of the first whose condition has an error. Each is -1 if there is none. */
  readonly chosen: number;
  readonly faulty: number;
}

/** Adds what a run has learned of a branch to what is known of it under a key. */
export function noteBranch<Key>(known: Map<Key, Branch>, key: Key, branch: Branch): void {
  const before = known.get(key);
  if (before === undefined) return void known.set(key, branch);
  const isTaken = before.isTaken || branch.isTaken;
  known.set(key, { ...before, isTaken, isOnDefinesAlone: before.isOnDefinesAlone && branch.isOnDefinesAlone });
}
