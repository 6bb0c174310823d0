import { posix } from "node:path";
import type { OutputFile } from "@marquetry/site-model";
import { GENERATED_FOLDER } from "./urls.ts";

/** A file whose URL changes with its content, so that a browser never keeps an old one. */
export function namedByContent(fileName: string, content: OutputFile["content"]): OutputFile {
  const { name, ext } = posix.parse(fileName.replace(/[^\w.-]/g, "_"));
  const hash = Bun.CryptoHasher.hash("sha256", content, "hex").slice(0, 8);
  return { url: `${GENERATED_FOLDER}${name}-${hash}${ext}`, content };
}
