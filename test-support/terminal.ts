import { Terminal } from "@xterm/headless";
import { CLI_ENTRY } from "./cli.ts";

const PATIENCE_MILLISECONDS = 15_000;
/** The bit of the local modes that raw mode clears, on Linux and macOS alike. */
const ECHO = 0x8;

export interface TerminalOptions {
  cwd: string;
  env?: Record<string, string>;
  /** A file to pipe to standard input. */
  piped?: string;
}

/** The real command line in a pseudo-terminal of 80 by 24, whose screen a terminal emulator keeps. */
export class CliInTerminal {
  readonly child: Bun.Subprocess;
  /** Every byte that it has written. */
  output = "";
  readonly #emulator = new Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  readonly #pty: Bun.Terminal;

  constructor(args: string[], { cwd, env, piped }: TerminalOptions) {
    const command = [process.execPath, CLI_ENTRY, ...args];
    const data = (_terminal: Bun.Terminal, bytes: Uint8Array): void => {
      this.output += Buffer.from(bytes).toString("latin1");
      this.#emulator.write(Uint8Array.from(bytes));
    };
    this.child = Bun.spawn(piped ? ["sh", "-c", 'cat "$0" | "$@"', piped, ...command] : command, {
      cwd,
      env: { PATH: process.env.PATH, HOME: cwd, TERM: "xterm-256color", COLORTERM: "truecolor", ...env },
      terminal: { cols: 80, rows: 24, data },
    });
    this.#pty = this.child.terminal as Bun.Terminal;
  }

  get screen(): string {
    const { buffer, rows } = this.#emulator;
    const lineAt = (row: number) => buffer.active.getLine(buffer.active.baseY + row)?.translateToString(true);
    return Array.from({ length: rows }, (_, row) => lineAt(row)).join("\n");
  }

  /** Whether the shell would find the terminal as it left it. */
  get isRestored(): boolean {
    const { buffer, modes } = this.#emulator;
    const showsCursor = this.output.lastIndexOf("\x1b[?25h") >= this.output.lastIndexOf("\x1b[?25l");
    const echoes = (this.#pty.localFlags & ECHO) !== 0;
    return buffer.active.type === "normal" && modes.wraparoundMode && showsCursor && echoes;
  }

  /** Types, then waits for the screen to show something. */
  type(keys: string, expected: string | RegExp): Promise<string> {
    this.#pty.write(keys);
    return this.shows(expected);
  }

  async shows(expected: string | RegExp): Promise<string> {
    const isShown = () =>
      typeof expected === "string" ? this.screen.includes(expected) : expected.test(this.screen);
    await this.#until(`${expected}`, () => isShown() && !this.#emulator.modes.synchronizedOutputMode);
    return this.screen;
  }

  resize(columns: number, rows: number): void {
    this.#emulator.resize(columns, rows);
    this.#pty.resize(columns, rows);
  }

  /** Types any last keys, and gives the exit status or the fatal signal. */
  async ends(keys = ""): Promise<number | string | null> {
    if (keys) this.#pty.write(keys);
    await this.child.exited;
    await this.#until("the ordinary screen", () => this.#emulator.buffer.active.type === "normal");
    return this.child.signalCode ?? this.child.exitCode;
  }

  [Symbol.dispose](): void {
    this.child.kill("SIGKILL");
    this.#pty.close();
    this.#emulator.dispose();
  }

  async #until(what: string, isDone: () => boolean): Promise<void> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    while (!isDone()) {
      if (Date.now() > deadline)
        throw new Error(`Waited in vain for ${what}. The screen is:\n${this.screen}`);
      await Bun.sleep(5);
    }
  }
}
