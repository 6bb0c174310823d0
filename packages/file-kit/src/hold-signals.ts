import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];

/** Gives the signal that has asked the process to stop, if one has. */
export type StopRequest = () => Promise<Signal | undefined>;

/** Keeps Ctrl+C from ending the process during `work`, which may ask for it and stop where that is safe. */
export async function holdingSignals<Result>(
  work: (stopRequest: StopRequest) => Promise<Result>,
): Promise<Result> {
  let received: Signal | undefined;
  const note = (signal: Signal): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    return await work(async () => {
      // Listeners run when the event loop polls, which it surely does between two of these.
      await setImmediate();
      await setImmediate();
      return received;
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
}

/** Runs `write` to its end. A signal that came meanwhile then has its usual effect. */
export async function uninterrupted(write: () => void): Promise<void> {
  let signal: Signal | undefined;
  try {
    await holdingSignals(async (stopRequest) => {
      try {
        write();
      } finally {
        signal = await stopRequest();
      }
    });
  } finally {
    if (signal) process.kill(process.pid, signal);
  }
}
