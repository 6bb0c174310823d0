import { setDefaultTimeout } from "bun:test";

/** There only to end a hang: no test passes or fails by its speed. */
export const TIME_LIMIT_MS = 180_000;

/** Lifts Bun's five seconds a test. Call it at the top of a file that starts processes or builds sites. */
export function allowSlowTests(): void {
  setDefaultTimeout(TIME_LIMIT_MS);
}
