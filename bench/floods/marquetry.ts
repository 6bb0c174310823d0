import { createMarquetry, type Dialect } from "../../packages/core/src/index.ts";
import { mkdocs } from "../../packages/preset/src/dialects/mkdocs.ts";
import { preset } from "../../packages/preset/src/index.ts";
import { FULL_MKDOCS } from "./notations/mkdocs.ts";

const fullMkdocs: Dialect = {
  ...mkdocs,
  name: FULL_MKDOCS,
  syntaxes: {
    ...mkdocs.syntaxes,
    macros: {},
    "cross-references": {},
    "magic-links": { user: "a", repo: "b" },
    "smart-symbols": {},
    "word-callouts": {},
    "brace-includes": {},
    "include-variants": {},
    "heading-references": { anchors: { b: ["b.md"] } },
    "highlight-settings": { headers: true },
  },
};

export const mq = createMarquetry([preset(), { name: "floods", dialects: [fullMkdocs] }]);
