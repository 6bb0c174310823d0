import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { percentDecoded } from "@marquetry/core/kit";

/** A scheme has two letters or more, which tells it from a Windows drive. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i;

export function isUrl(address: string): boolean {
  return URL_START.test(address);
}

/** The file that an address in a deck names. One that starts with `/` is first sought in the deck's folder. */
export function localFile(address: string, folder: string): string | undefined {
  if (isUrl(address)) return undefined;
  const spellings = [address, percentDecoded(address.replace(/[?#].*/, ""))];
  return spellings.flatMap((path) => [resolve(join(folder, path)), resolve(folder, path)]).find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
