import { diagnose } from "../diagnostics/diagnostic.ts";
import type { Renderer } from "../plugin/plugin.ts";
import type { Document } from "../tree/document.ts";
import { isRecord } from "../tree/values.ts";
import { checkTree, isTableOfValues } from "./check-tree.ts";

const VERSION = 1;

export const jsonRenderer: Renderer = {
  name: "json",
  render: ({ frontmatter, tree }) => `${JSON.stringify({ version: VERSION, frontmatter, tree }, null, 2)}\n`,
};

/** Reads what the `json` target writes. */
export function readJson(text: string, file: string | undefined): Document {
  try {
    const stored: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    if (!isRecord(stored) || stored.version !== VERSION) throw new Error(`"version" must be ${VERSION}`);
    if (!isRecord(stored.tree) || stored.tree.type !== "root") throw new Error('"tree" must be a root node');
    checkTree(stored.tree);
    const frontmatter = stored.frontmatter ?? {};
    if (!isTableOfValues(frontmatter)) throw new Error('"frontmatter" is not valid');
    return { tree: stored.tree, frontmatter, diagnostics: [] } as unknown as Document;
  } catch (error) {
    const problem = {
      id: "json-invalid",
      severity: "error",
      message: `This is not a Marquetry tree: ${(error as Error).message}.`,
      hint: "Give it the output of `marquetry render --to json`.",
    } as const;
    return { tree: { type: "root", children: [] }, frontmatter: {}, diagnostics: [diagnose(problem, file)] };
  }
}
