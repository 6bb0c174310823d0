import { constants, openSync, readSync } from "node:fs";
import { PassThrough } from "node:stream";
import { isatty, ReadStream } from "node:tty";

const POLL_MILLISECONDS = 15;

/** A readable stream of keys. It names no type of Node's, so that a program needs none to use this package. */
export interface Keyboard {
  setRawMode(isRaw: boolean): unknown;
  on(event: "end" | "error", listener: () => void): Keyboard;
  destroy(): unknown;
}

/** The terminal's keyboard, even if standard input is a pipe. Undefined if there is none. */
export function openKeyboard(): Keyboard | undefined {
  if (isatty(0)) return process.stdin;
  try {
    return polledKeyboard(openSync("/dev/tty", constants.O_RDONLY | constants.O_NONBLOCK));
  } catch {
    return undefined;
  }
}

/** Bun cannot cancel a waiting read of `/dev/tty`, which would keep the process alive until the next key. */
function polledKeyboard(descriptor: number): Keyboard {
  const device = new ReadStream(descriptor);
  const keys = new PassThrough();
  const buffer = Buffer.alloc(1024);
  const timer = setInterval(() => {
    try {
      const length = readSync(descriptor, buffer);
      if (length > 0) keys.push(Buffer.from(buffer.subarray(0, length)));
      else keys.push(null);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") keys.destroy(error as Error);
    }
  }, POLL_MILLISECONDS).unref();
  keys.on("close", () => clearInterval(timer));
  return Object.assign(keys, { setRawMode: (isRaw: boolean) => device.setRawMode(isRaw) });
}
