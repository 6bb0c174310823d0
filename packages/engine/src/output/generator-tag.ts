import { closeSync, openSync, readSync } from "node:fs";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem } from "@marquetry/source-kit";
import { htmlParser } from "../html-parser.ts";

/** A head can hold much inline CSS before its tags. */
const HEAD_BYTES = 256 * 1024;
/** These sign pages that a person wrote, and that nothing can make again. */
const EDITORS = /microsoft|frontpage|office|dreamweaver|cocoa html|tidy|bluegriffon|seamonkey/i;

export const isHtmlFile = (file: string): boolean => /\.html?$/i.test(file);

export interface PageOrigin {
  /** The program that the page's `generator` tag names. */
  generator?: string;
  isRedirect: boolean;
}

/** What an HTML file says of where it came from. One that cannot be read says nothing. */
export function originOf(path: string, fileSystem: FileSystem = diskFileSystem): PageOrigin {
  const origin: PageOrigin = { isRedirect: false };
  const parser = htmlParser({
    onopentag(tag, { name = "", content = "", "http-equiv": header = "" }) {
      if (tag !== "meta") return;
      if (header.toLowerCase() === "refresh" && /url\s*=/i.test(content)) origin.isRedirect = true;
      if (name.toLowerCase() === "generator" && content && !EDITORS.test(content))
        origin.generator ??= content;
    },
  });
  parser.end(openingOf(path, fileSystem));
  return origin;
}

function openingOf(path: string, fileSystem: FileSystem): string {
  let descriptor: number | undefined;
  try {
    if (fileSystem !== diskFileSystem)
      return new TextDecoder().decode(fileSystem.read(path).subarray(0, HEAD_BYTES));
    descriptor = openSync(path, "r");
    const bytes = Buffer.allocUnsafe(HEAD_BYTES);
    return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, HEAD_BYTES, 0));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
