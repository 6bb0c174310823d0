import { diagnose } from "../diagnostics/diagnostic.ts";
import { isRecord } from "../front-matter/values.ts";
import { LIMITS } from "../limits.ts";
import type { Renderer } from "../plugin/plugin.ts";
import type { Document } from "./document.ts";
import type { Node } from "./nodes.ts";

const VERSION = 1;

export const jsonRenderer: Renderer = {
  name: "json",
  render: ({ frontmatter, tree }) => `${JSON.stringify({ version: VERSION, frontmatter, tree }, null, 2)}\n`,
};

/** For each type of node: the fields that must be strings, and `children` if it has them. */
const REQUIRED: Record<Node["type"], string[]> = {
  root: ["children"],
  paragraph: ["children"],
  heading: ["children"],
  thematicBreak: [],
  blockquote: ["children"],
  list: ["children"],
  listItem: ["children"],
  code: ["value"],
  math: ["value"],
  html: ["value"],
  table: ["children"],
  tableRow: ["children"],
  tableCell: ["children"],
  definition: ["identifier", "url"],
  footnoteDefinition: ["identifier", "children"],
  component: ["name", "children"],
  title: ["children"],
  text: ["value"],
  emphasis: ["children"],
  strong: ["children"],
  delete: ["children"],
  inlineCode: ["value"],
  inlineMath: ["value"],
  break: [],
  link: ["url", "children"],
  image: ["url"],
  footnoteReference: ["identifier"],
  inlineComponent: ["name", "children"],
};

const ONLY_CHILD: Partial<Record<Node["type"], Node["type"]>> = {
  list: "listItem",
  table: "tableRow",
  tableRow: "tableCell",
};

const isText = (value: unknown): boolean => typeof value === "string";

/** Fields that may be absent, with the test for one that is there. */
const OPTIONAL: Record<string, (value: unknown) => boolean> = {
  props: isRecord,
  data: isRecord,
  lang: isText,
  meta: isText,
  title: isText,
  alt: isText,
  start: Number.isInteger,
  position: (value) => isRecord(value) && isRecord(value.start) && isRecord(value.end),
  align: (value) =>
    Array.isArray(value) && value.every((side) => [null, "left", "center", "right"].includes(side)),
};

/** A list is two nodes to a level, and inline nodes have their own 64 levels. */
const DEEPEST = LIMITS.nesting * 4;

/** Reads what the `json` target writes. */
export function readJson(text: string, file: string | undefined): Document {
  try {
    const stored: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    if (!isRecord(stored) || stored.version !== VERSION) throw new Error(`"version" must be ${VERSION}`);
    if (!isRecord(stored.tree) || stored.tree.type !== "root") throw new Error('"tree" must be a root node');
    checkNode(stored.tree, "tree", 0);
    const frontmatter = isRecord(stored.frontmatter) ? stored.frontmatter : {};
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

function checkNode(node: unknown, path: string, depth: number, expected?: string): void {
  if (depth > DEEPEST) throw new Error(`it is past the limit of ${LIMITS.nesting} levels of nesting`);
  if (!isRecord(node) || !Object.hasOwn(REQUIRED, String(node.type)))
    throw new Error(`${path} has no known type`);
  const type = node.type as Node["type"];
  if (expected && type !== expected) throw new Error(`${path} must be a ${expected}`);
  for (const field of REQUIRED[type]) {
    const valid = field === "children" ? Array.isArray(node[field]) : isText(node[field]);
    if (!valid) throw new Error(`${path} lacks "${field}"`);
  }
  for (const [field, isValid] of Object.entries(OPTIONAL)) {
    if ((node[field] ?? null) !== null && !isValid(node[field]))
      throw new Error(`${path}.${field} is not valid`);
  }
  if (type === "heading" && ![1, 2, 3, 4, 5, 6].includes(node.depth as number)) {
    throw new Error(`${path}.depth must be from 1 to 6`);
  }
  if (type === "component" || type === "inlineComponent") node.props ??= {};
  if (type === "table") node.align ??= [];
  if (type === "image") node.alt ??= "";
  if (!REQUIRED[type].includes("children")) {
    delete node.children;
    return;
  }
  for (const [index, child] of (node.children as unknown[]).entries()) {
    checkNode(child, `${path}.children[${index}]`, depth + 1, ONLY_CHILD[type]);
  }
}
