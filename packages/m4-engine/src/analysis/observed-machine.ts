// A machine that tells a recorder what it does. It is a subclass so that the ordinary one pays nothing for this.
import type { ApiWorld } from '../api/world.ts';
import { type Feed, Input } from '../core/input/input.ts';
import { Machine } from '../core/machine.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { prependArgument } from '../core/macros/substitute.ts';
import type { State } from '../core/state.ts';
import type { Choice } from '../core/text/branches.ts';
import { sameBytes } from '../core/text/bytes.ts';
import type { Mark } from '../core/text/marks.ts';
import type { Tape } from '../core/text/tape.ts';
import { Facts } from './facts.ts';
import type { FinalText } from './final-text.ts';
import type { Forcing } from './forcing.ts';
import type { Places } from './places.ts';
import { Recorder } from './recorder.ts';
import type { Repairs } from './repairs.ts';

/** What had been learned when each saved state was made, so that a run which starts from it need not read the prelude. */
const savedFacts = new WeakMap<State, Facts>();

/** Where origins are tracked, all text that leaves the input has its origins copied here. */
class ObservedInput extends Input {
  finalText: FinalText | undefined = undefined;

  override copyOrigins(start: number, end: number, tape: Tape, at: number): void {
    super.copyOrigins(start, end, tape, at);
    this.finalText!.copied(this.height + this.pos - start, end - start, tape, at);
  }

  override takeMark(): Mark {
    this.finalText!.marked();
    return super.takeMark();
  }
}

export class ObservedMachine extends Machine {
  readonly recorder: Recorder;
  forcing: Forcing | undefined = undefined;
  private isSkipping = false;

  constructor(
    world: ApiWorld,
    state: State,
    private readonly places: Places,
    private readonly repairs: Repairs,
  ) {
    super(world.config.settings, world, state, ObservedInput);
    const optionNames = new Set(Object.keys(world.config.options.defines ?? {}));
    this.recorder = new Recorder(this, places, optionNames, savedFacts.get(state));
    (this.input as ObservedInput).finalText = this.recorder.finalText;
  }

  override save(): State {
    const state = super.save();
    this.recorder.begin();
    savedFacts.set(state, new Facts(this.recorder.facts));
    return state;
  }

  override read(feed: Feed): void {
    this.recorder.begin();
    super.read(feed);
    this.recorder.finalText.ended();
  }

  override readWrapped(): void {
    super.readWrapped();
    this.recorder.finalText.ended();
  }

  override finishCall(call: Call): void {
    const { repairs, places } = this;
    const { name } = this.recorder.called(call);
    this.isSkipping = repairs.skipsAny && repairs.skips(name, places.pointAt(call.origin));
    super.finishCall(call);
  }

  /** This also sees the call that `indir` or `builtin` stands for. */
  override invoke(call: Call, definition: Definition): void {
    if (this.isSkipping) return;
    const { recorder, delimiters } = this;
    const builtin = recorder.builtinOf(definition);
    if (builtin === undefined || builtin.name === 'shift') return super.invoke(call, definition);
    if (call.slice !== undefined || !builtin.takesLists) this.calls.flatten(call);
    recorder.given(call, builtin);
    if (builtin.roles.includes('branch')) return this.choose(call, definition, builtin);
    super.invoke(call, definition);
    if (builtin.roles[0] === 'definition') recorder.defined(call);
    else if (this.delimiters !== delimiters) recorder.changedDelimiters(call.site);
  }

  /** While a condition is being typed, its branch is read, so that the editor goes on knowing the text in it. */
  override takeBranch({ branches, hasElse, chosen, faulty }: Choice): number {
    const forced = branches.findIndex((branch) => branch !== undefined && this.forcing?.demandsBlockBranch(branch.at));
    const read = [forced, chosen, faulty].find((index) => index >= 0) ?? -1;
    for (const [index, branch] of branches.entries())
      if (branch) this.recorder.reached(branch, index === read, hasElse);
    return read;
  }

  /** Runs a conditional, and tells by what it has put in the input which branch it took. */
  private choose(call: Call, definition: Definition, builtin: Builtin): void {
    const { input } = this;
    const { height } = input;
    const branches: number[] = [];
    for (let index = 2; index <= call.count; index++) {
      if (call.length(index) > 0 && builtin.roleAt(index, call.count) === 'branch') branches.push(index);
    }
    const { forcing } = this;
    const forced = forcing && branches.find((index) => forcing.demands(call, index));
    if (forced === undefined) super.invoke(call, definition);
    else prependArgument(this, call, forced);

    const length = input.height - height;
    for (const index of branches) {
      const start = call.start(index);
      const isTaken =
        call.length(index) === length &&
        input.originAt(0) === call.tape.runs!.originAt(start) &&
        sameBytes(input.block.bytes, input.pos, call.tape.block.bytes, start, length);
      this.recorder.branched(call, index, isTaken);
    }
  }
}
