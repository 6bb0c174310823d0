import { accessSync, constants, readFileSync } from "node:fs";
import { reasonOf } from "./failure.ts";

/** For callers that show an error's message as the reason, which must not be a system code and a full path. */
export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new Error(reasonOf(cause), { cause });
  }
}

/** Why a file cannot be read, if so. A copy that fails does not say which of its two files is at fault. */
export function readError(path: string): unknown {
  try {
    accessSync(path, constants.R_OK);
    return undefined;
  } catch (error) {
    return error;
  }
}
