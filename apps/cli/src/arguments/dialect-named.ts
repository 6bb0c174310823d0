import type { Dialect, Marquetry } from "@marquetry/core";
import { blameDialectFlag } from "./usage-error.ts";

/** The dialect that a flag names. Look it up before any input is read, so that a typo does not wait for it. */
export function dialectNamed(mq: Marquetry, name: string): Dialect;
export function dialectNamed(mq: Marquetry, name: string | undefined): Dialect | undefined;
export function dialectNamed(mq: Marquetry, name: string | undefined): Dialect | undefined {
  try {
    return name === undefined ? undefined : mq.registry.dialect(name);
  } catch (error) {
    throw blameDialectFlag(error, name);
  }
}
