import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten-core";
import { placeIn, SandboxError } from "../values/sandbox-error.ts";
import { Courier, type Wire } from "../values/wire.ts";
import { loadGuest, startInterpreter } from "./interpreter.ts";
import { Limits, TOO_DEEP } from "./limits.ts";

/** All that a program can reach outside its interpreter. */
interface Outside {
  services: Record<string, (...args: never[]) => unknown>;
  /** Code whose value, or whose default export, is the function of a module. */
  compile(file: string): { code: string; type: "global" | "module" };
}

/** A service takes about as long as this many steps, and one more for every few characters. */
const STEPS_PER_REQUEST = 100;
const CHARACTERS_PER_STEP = 8;
const STEPS_PER_JOB = 200;

/** The interpreter with the guest's code in it, and the few doors between the two sides. */
export class Machine {
  private readonly context: QuickJSContext;
  private readonly limits: Limits;
  private readonly courier = new Courier((id, args) => this.enter("call", [id, args], this.firstFile));
  private readonly entrance: QuickJSHandle;
  private firstFile = "";
  /** After this the interpreter's state cannot be trusted. */
  private fatal: SandboxError | undefined;

  static async start(outside: Outside): Promise<Machine> {
    const limits = new Limits();
    return new Machine(await startInterpreter(limits.memory), limits, outside);
  }

  private constructor(context: QuickJSContext, limits: Limits, outside: Outside) {
    this.context = context;
    this.limits = limits;
    const doors = {
      ask: (request: QuickJSHandle) => context.newString(this.answer(context.getString(request), outside)),
      compile: (name: QuickJSHandle) => {
        const file = context.getString(name);
        const { code, type } = outside.compile(file);
        return context.evalCode(code, file, { type });
      },
      runJob: () => {
        limits.charge(STEPS_PER_JOB);
        return !limits.passed && this.runJob() ? context.true : context.false;
      },
    };
    const host = context.newObject();
    for (const [name, door] of Object.entries(doors))
      context.setProp(host, name, context.newFunction(name, door));
    context.setProp(context.global, "host", host);
    this.entrance = context.getProp(loadGuest(context), "enter");
    limits.watch(context.runtime);
  }

  /** Runs one of the guest's tasks. A failure with no place of its own is laid at `file`. */
  enter(task: string, args: unknown[], file: string): unknown {
    if (this.fatal) throw this.fatal;
    const { context, limits } = this;
    this.firstFile ||= file;
    limits.restart(context.runtime);
    try {
      using request = context.newString(JSON.stringify(this.courier.pack([task, args])));
      using result = context.callFunction(this.entrance, context.undefined, request);
      if (result.error || limits.passed) throw this.failure(result.error, file);
      return this.courier.unpack(JSON.parse(context.getString(result.value)));
    } catch (error) {
      if (error instanceof SandboxError) throw error;
      // Our own stack can end before the interpreter's does.
      const message = limits.passed ?? (error instanceof RangeError ? TOO_DEEP : String(error));
      this.fatal = new SandboxError(message, { file });
      throw this.fatal;
    }
  }

  private failure(thrown: QuickJSHandle | undefined, file: string): SandboxError {
    const { context, limits } = this;
    const { passed } = limits;
    // What the stopped program left waiting fails at once, and so cannot hold up a later call.
    if (passed) context.runtime.setMaxStackSize(1);
    while (passed && !limits.isOutOfMemory && this.runJob());
    limits.restart(context.runtime);
    const dumped: unknown = thrown && context.dump(thrown);
    const { name = "Error", message = String(dumped), stack } = Object(dumped) as Partial<Error>;
    const own = message === "stack overflow" ? TOO_DEEP : name === "Error" ? message : `${name}: ${message}`;
    const error = new SandboxError(passed ?? own, placeIn(stack) ?? { file });
    if (limits.isOutOfMemory) this.fatal = error;
    return error;
  }

  private runJob(): boolean {
    if (!this.context.runtime.hasPendingJob()) return false;
    this.context.runtime.executePendingJobs(1).dispose();
    return true;
  }

  private answer(request: string, { services }: Outside): string {
    let reply: { value: Wire } | { error: { message: string; code?: string } };
    try {
      if (this.limits.passed) throw new Error(this.limits.passed);
      const [name, args] = this.courier.unpack(JSON.parse(request)) as [string, never[]];
      reply = { value: this.courier.pack(services[name]?.(...args)) };
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      reply = { error: { message, code } };
    }
    const text = JSON.stringify(reply);
    this.limits.charge(STEPS_PER_REQUEST + (request.length + text.length) / CHARACTERS_PER_STEP);
    return text;
  }
}
