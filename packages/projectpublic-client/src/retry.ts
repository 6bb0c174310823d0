import type { ProjectPublicError } from "./error.ts";

const MOST_TRIES = 4;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 30_000;

export type Action = "create" | "update" | "delete";

/** How long to wait before another try, or undefined to give up. */
export function pauseBeforeRetry(
  action: Action,
  error: ProjectPublicError,
  triesMade: number,
): number | undefined {
  const { status = 0, retryAfterMs } = error;
  // A create that met a server fault may have been stored, so another could make a duplicate.
  const worthRepeating = status === 429 || (status >= 500 && action !== "create");
  if (!worthRepeating || triesMade >= MOST_TRIES) return undefined;
  if (retryAfterMs !== undefined) return retryAfterMs <= LONGEST_PAUSE_MS ? retryAfterMs : undefined;
  // The random part keeps clients that failed together from coming back together.
  return FIRST_PAUSE_MS * 2 ** (triesMade - 1) * (1 - Math.random() / 2);
}

/** Milliseconds to wait, from a number of seconds or an HTTP date. */
export function parseRetryAfter(header: string | null, now: number): number | undefined {
  if (header === null) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return Math.ceil(Number(header) * 1000);
  // `Date.parse` finds a date in almost anything, "-1" included.
  const date = header.endsWith(" GMT") ? Date.parse(header) : Number.NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - now);
}
