import { Refusal } from "../refusal.ts";

const WINDOW_MS = 60_000;

/**
 * Returns a function that counts a caller's request, and refuses those past the limit.
 * All counts start again together each minute, so callers who have left take no memory.
 */
export function rateLimit(perMinute: number, now = () => performance.now()): (caller: string) => void {
  const counts = new Map<string, number>();
  let windowEnd = 0;

  return (caller) => {
    const time = now();
    if (time >= windowEnd) {
      counts.clear();
      windowEnd = time + WINDOW_MS;
    }
    const count = (counts.get(caller) ?? 0) + 1;
    counts.set(caller, count);
    if (count <= perMinute) return;

    const seconds = Math.ceil((windowEnd - time) / 1000);
    const message = `Too many requests: the limit is ${perMinute} a minute. Try again in ${seconds} s.`;
    throw new Refusal("RATE_LIMITED", message, { "Retry-After": String(seconds) });
  };
}
