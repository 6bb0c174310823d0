import { closeSync, openSync, readSync } from "node:fs";
import { MarquetryError } from "@marquetry/core";
import { decode } from "@marquetry/core/kit";
import {
  type Client,
  createClient,
  DEFAULT_ORIGIN,
  ProjectPublicError,
} from "@marquetry/projectpublic-client";
import type { Flags, FlagValues } from "../arguments/command.ts";
import { UsageError } from "../arguments/usage-error.ts";

const KEY_VARIABLE = "PROJECTPUBLIC_API_KEY";
const ORIGIN_VARIABLE = "PROJECTPUBLIC_ORIGIN";
const PLACEHOLDER_KEY = `pp_${"0".repeat(64)}`;
const MOST_KEY_FILE_BYTES = 1024;

export const SERVICE_FLAGS = {
  origin: { value: "URL", description: `The server. By default ${ORIGIN_VARIABLE}, else ${DEFAULT_ORIGIN}` },
  "key-file": { value: "FILE", description: `Read the API key from this file, not from ${KEY_VARIABLE}` },
} as const satisfies Flags;

type ServiceFlags = FlagValues<typeof SERVICE_FLAGS>;

/** The server to talk to, if it is one that a key may be sent to. Needs no key, and sends nothing. */
export function originOf(flags: ServiceFlags): string {
  const origin = flags.origin ?? (process.env[ORIGIN_VARIABLE] || DEFAULT_ORIGIN);
  try {
    createClient({ origin, key: PLACEHOLDER_KEY });
  } catch (error) {
    if (!(error instanceof ProjectPublicError)) throw error;
    throw new UsageError(error.message, `Check ${flags.origin ? "--origin" : ORIGIN_VARIABLE}.`);
  }
  return new URL(origin).origin;
}

export function clientFor(origin: string, { "key-file": keyFile }: ServiceFlags): Client {
  const key = keyFile === undefined ? keyFromEnvironment() : keyFromFile(keyFile);
  try {
    return createClient({ origin, key });
  } catch (error) {
    if (!(error instanceof ProjectPublicError)) throw error;
    const hint = `Check ${keyFile === undefined ? KEY_VARIABLE : "what the key file holds"}.`;
    throw new MarquetryError({ id: "publish-key", message: error.message, hint });
  }
}

function keyFromEnvironment(): string {
  const key = process.env[KEY_VARIABLE];
  if (key) return key;
  throw new MarquetryError({
    id: "publish-key",
    message: "There is no API key.",
    hint: `Set ${KEY_VARIABLE}, or give --key-file. Keys come from Settings > API Keys, or from the server's operator.`,
  });
}

function keyFromFile(path: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const buffer = Buffer.alloc(MOST_KEY_FILE_BYTES);
    return decode(buffer.subarray(0, readSync(descriptor, buffer))).text ?? "";
  } catch (error) {
    // Neither the path nor the cause is shown: the key itself may have been given by mistake.
    const message = `The key file cannot be read (${(error as NodeJS.ErrnoException).code}).`;
    const hint = "--key-file takes the path of a file that holds only the key.";
    throw new MarquetryError({ id: "publish-key", message, hint });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
