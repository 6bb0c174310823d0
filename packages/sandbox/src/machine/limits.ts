import type { QuickJSRuntime } from "quickjs-emscripten-core";

/** A step is a call or a turn of a loop. QuickJS asks whether to go on after each so many. */
const STEPS_PER_CHECK = 10_000;
const MOST_STEPS = 20_000_000;
const MIB = 1024 * 1024;
const PAGE = 65_536;
const FIRST_MEMORY = 16 * MIB;
const MOST_MEMORY = 128 * MIB;
/** Room for the error that says where memory ran out. */
const SPARE_MEMORY = 32 * MIB;
/** Emscripten asks this often, for less each time, before it lets an allocation fail. */
const ASKS_PER_ALLOCATION = 3;
const STACK = 256 * 1024;

export const TOO_DEEP = "It calls itself too deeply";
const TOO_LONG = `It does not end within ${MOST_STEPS / 1e6} million steps`;
const TOO_LARGE = `It needs more than ${MOST_MEMORY / MIB} MiB of memory`;

/** Counts what one sandbox uses. No clock decides, so every machine stops a program at the same place. */
export class Limits {
  /** QuickJS cannot count its allocations under WebAssembly, so the memory itself is bounded. */
  readonly memory = new WebAssembly.Memory({
    initial: FIRST_MEMORY / PAGE,
    maximum: (MOST_MEMORY + SPARE_MEMORY) / PAGE,
  });
  private steps = 0;
  private refusals = 0;
  private checksPastLimit = 0;

  constructor() {
    const grow = this.memory.grow.bind(this.memory);
    this.memory.grow = (pages: number): number => {
      const isTooMuch = this.memory.buffer.byteLength + pages * PAGE > MOST_MEMORY;
      if (isTooMuch && this.refusals++ < ASKS_PER_ALLOCATION) throw new RangeError(TOO_LARGE);
      if (!isTooMuch && !this.isOutOfMemory) this.refusals = 0;
      return grow(pages);
    };
  }

  get isOutOfMemory(): boolean {
    return this.refusals >= ASKS_PER_ALLOCATION;
  }

  /** The limit that has been passed, in words. */
  get passed(): string | undefined {
    if (this.isOutOfMemory) return TOO_LARGE;
    return this.steps > MOST_STEPS ? TOO_LONG : undefined;
  }

  watch(runtime: QuickJSRuntime): void {
    runtime.setInterruptHandler(() => {
      this.steps += STEPS_PER_CHECK;
      if (this.passed === undefined) return false;
      // With no stack the next call fails, and knows its line, which an interruption does not. Nor can a function
      // start again whose interruption a promise has swallowed.
      runtime.setMaxStackSize(1);
      return this.checksPastLimit++ > 0;
    });
  }

  /** Each call from outside has all the steps to itself. */
  restart(runtime: QuickJSRuntime): void {
    this.steps = 0;
    this.checksPastLimit = 0;
    runtime.setMaxStackSize(STACK);
  }

  /** For work that is done outside the interpreter. */
  charge(steps: number): void {
    this.steps += steps;
  }
}
