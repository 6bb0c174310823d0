import { createRequire } from "node:module";
import type { Handler, Parser } from "htmlparser2";

const require = createRequire(import.meta.url);

/** The library is some thirty modules that many builds never need, so it is loaded at first use. */
export function htmlParser(handler: Partial<Handler>): Parser {
  const library: typeof import("htmlparser2") = require("htmlparser2");
  return new library.Parser(handler);
}
