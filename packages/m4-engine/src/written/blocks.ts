// Puts directives together into blocks, for plain files and for m4 files alike.
import type { Directive } from './directive-line.ts';

/** An `m4_if`, each `m4_elif`, any `m4_else`, and the `m4_endif`. Each but the last begins a branch. */
export type Block = readonly Directive[];

/** Directives that make no block. `at` is where the name of the one to blame stands. */
export class BlockFault extends Error {
  constructor(
    readonly code: 'bad-directive' | 'unclosed-block',
    readonly at: number,
    reason: string,
  ) {
    super(reason);
  }
}

export const lacksIf = (name: string, at: number): BlockFault =>
  new BlockFault('bad-directive', at, `this ${name} has no m4_if(CONDITION) before it in the same file or body`);

export class Blocks {
  /** The blocks that have begun, by the end of their first condition. */
  readonly all: Map<number, Block> = new Map();
  private readonly open: Directive[][] = [];

  /** The block that the next `m4_elif`, `m4_else` or `m4_endif` would belong to. */
  get innermost(): Block | undefined {
    return this.open.at(-1);
  }

  /** Takes the next directive, and returns its block. Throws BlockFault. */
  add(directive: Directive): Block {
    const { name, at } = directive;
    if (name === 'm4_if') this.all.set(directive.argument.end, this.open[this.open.push([]) - 1]);
    const block = this.open.at(-1);
    if (block === undefined) throw lacksIf(name, at);
    if (name === 'm4_endif') this.open.pop();
    else if (block.at(-1)?.name === 'm4_else') {
      const advice = 'm4_else comes once and last, so an m4_endif may be missing';
      throw new BlockFault('bad-directive', at, `this ${name} follows the m4_else of its block; ${advice}`);
    }
    block.push(directive);
    return block;
  }

  /** Is told that the text has ended. `advice` is what may be to blame if a block is still open. Throws BlockFault. */
  end(advice = 'close it with m4_endif'): void {
    const at = this.innermost?.[0].at;
    if (at === undefined) return;
    throw new BlockFault('unclosed-block', at, `this m4_if has no m4_endif in the same file or body; ${advice}`);
  }
}
