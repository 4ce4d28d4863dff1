import type { Message } from '../../diagnostics/messages.ts';
import type { Debug } from '../debug.ts';
import type { Dialect } from '../dialect.ts';
import type { Delimiters } from '../input/delimiters.ts';
import type { Input } from '../input/input.ts';
import type { Call, CallStack } from '../macros/calls.ts';
import type { CycleSearch } from '../macros/cycles.ts';
import { NO_SYMBOL, type Symbols } from '../macros/symbols.ts';
import type { Diversions } from '../output/diversions.ts';
import type { SyncLines } from '../output/sync-lines.ts';
import type { Settings } from '../settings.ts';
import type { Budget } from '../text/budget.ts';
import type { Site } from '../text/sources.ts';
import type { Watcher } from '../world.ts';

/** As much of a machine as the scanner needs. */
export interface ScanContext {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly tracksOrigins: boolean;
  readonly placesArguments: boolean;
  readonly budget: Budget;
  readonly input: Input;
  readonly delimiters: Delimiters;
  readonly symbols: Symbols;
  readonly calls: CallStack;
  readonly output: Diversions;
  readonly syncLines: SyncLines | undefined;
  readonly debug: Debug;
  readonly watcher: Watcher | undefined;
  readonly cycleSearch: CycleSearch | undefined;
  readonly onCall: unknown;
  lastMacro: number;
  callCount: number;
  passText(count: number): void;
  endOfOrdinaryCommas(call: Call): number;
  finishCall(call: Call): void;
  report(message: Message, site?: Site): void;
  endOfFile(message: Message, site: Site, gnuSite?: Site): never;
}

/**
 * The macro name at which a reading loop has just stopped. The loops return one integer, the kind of token, because an
 * object for each name would be slow. The main loop reads these two before anything else can run.
 */
export const foundName = { symbol: NO_SYMBOL, length: 0 };
