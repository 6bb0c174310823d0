import { accessSync, constants } from "node:fs";

/** Why a file cannot be read, if so. A copy that fails does not say which of its two files is at fault. */
export function readError(path: string): unknown {
  try {
    accessSync(path, constants.R_OK);
    return undefined;
  } catch (error) {
    return error;
  }
}
