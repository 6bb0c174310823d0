import type { Keyboard } from "./keyboard.ts";
import { listenForKeys } from "./keys.ts";

// The alternate screen, with no cursor and no wrapping at the right edge.
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
const FATAL_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

export interface Terminal {
  keyboard: Keyboard;
  /** For its size. */
  screen: {
    columns: number;
    rows: number;
    on(event: "resize", listener: () => void): unknown;
    off(event: "resize", listener: () => void): unknown;
  };
  /** Must have written everything when it returns. */
  write(text: string): void;
}

export interface TerminalEvents {
  key(key: string): void;
  /** The screen is new, or has a new size. */
  redraw(): void;
  /** The keyboard is gone. */
  end(): void;
  fail(error: unknown): void;
}

/**
 * Takes the terminal over, and returns the function that gives it back. A signal or an exit gives it
 * back too. `wipe` removes whatever would outlive the alternate screen.
 */
export function takeTerminal(
  { keyboard, screen, write }: Terminal,
  events: TerminalEvents,
  wipe: string,
): () => void {
  const enter = (): void => {
    keyboard.setRawMode(true);
    write(ENTER);
  };
  const leave = (): void => {
    unlessHungUp(() => write(wipe + LEAVE));
    unlessHungUp(() => keyboard.setRawMode(false));
  };
  // Raw mode makes Ctrl+Z a key, so the job is stopped here. `kill` returns when it goes on.
  const suspend = (): void => {
    leave();
    process.kill(0, "SIGTSTP");
    enter();
    events.redraw();
  };
  const die = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  const listeners: [event: string, listener: (cause: unknown) => void][] = [
    ...FATAL_SIGNALS.map((signal): [string, () => void] => [signal, () => die(signal)]),
    ["uncaughtException", events.fail],
    ["unhandledRejection", events.fail],
    ["exit", () => release()],
  ];

  let isHeld = true;
  function release(): void {
    if (!isHeld) return;
    isHeld = false;
    leave();
    for (const [event, listener] of listeners) process.off(event, listener);
    screen.off("resize", events.redraw);
    keyboard.destroy();
  }

  for (const [event, listener] of listeners) process.on(event, listener);
  screen.on("resize", events.redraw);
  keyboard.on("end", events.end).on("error", events.end);
  listenForKeys(keyboard, (key) => {
    if (!isHeld) return;
    if (key === "ctrl+z" && process.platform !== "win32") suspend();
    else events.key(key);
  });
  enter();
  return release;
}

function unlessHungUp(restore: () => void): void {
  try {
    restore();
  } catch {
    // A terminal that has closed needs no restoring.
  }
}
