import { ProjectPublicError } from "./error.ts";
import { quotable } from "./quotable.ts";

export const DEFAULT_ORIGIN = "https://projectpublic.online";

export interface Connection {
  key: string;
  origin: string;
  timeoutMs: number;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
}

const KEY = /^pp_[0-9a-f]{64}$/;
/** `URL` has by now turned every other spelling of these addresses into this one. */
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** A timer set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The key without the line break that a key file ends with. */
export function checkedKey(given: string | undefined): string {
  const key = given?.trim() ?? "";
  if (KEY.test(key)) return key;
  const fault = key === "" ? "is empty" : "is malformed";
  throw new ProjectPublicError(
    `The API key ${fault}. A key is pp_ and then 64 lower-case hex digits, with nothing around it.`,
    { code: "INVALID_KEY" },
  );
}

/** The origin in its normal form, if it is safe to send a key to. */
export function checkedOrigin(given: string, key: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  // Neither message repeats what was given: it may hold a password.
  if (url?.protocol !== "https:" && url?.protocol !== "http:") {
    throw new ProjectPublicError(`The origin must be an https or http URL, such as ${DEFAULT_ORIGIN}.`, {
      code: "INVALID_ORIGIN",
    });
  }
  const shown = quotable(url.origin, key);
  if (url.href !== `${url.origin}/`) {
    throw new ProjectPublicError(
      `The origin takes no path, query, fragment or user name. Did you mean ${shown}?`,
      {
        code: "INVALID_ORIGIN",
      },
    );
  }
  if (url.protocol === "http:" && !LOOPBACK_HOST.test(url.hostname)) {
    throw new ProjectPublicError(
      `${shown} would get the API key unencrypted. Use https: plain http is only for localhost, 127.0.0.1 and [::1].`,
      { code: "INSECURE_ORIGIN" },
    );
  }
  return url.origin;
}

export function checkedTimeout(timeoutMs: number): number {
  if (timeoutMs > 0) return Math.min(Math.ceil(timeoutMs), LONGEST_TIMER_MS);
  throw new RangeError(`timeoutMs must be above 0, but is ${timeoutMs}.`);
}
