import { LIMITS } from "../limits.ts";
import type { Inline, Node } from "../tree/nodes.ts";
import { isPrintable } from "../tree/props.ts";
import { isRecord } from "../tree/values.ts";

type Type = Node["type"];
type Fields = Record<string, unknown>;

const BLOCKS: Type[] = [
  ...(["paragraph", "heading", "thematicBreak", "blockquote", "list", "code", "math", "html"] as const),
  ...(["table", "definition", "footnoteDefinition", "component"] as const),
];
const INLINES: Type[] = [
  ...(["text", "emphasis", "strong", "delete", "inlineCode", "inlineMath", "break", "link"] as const),
  ...(["image", "html", "footnoteReference", "inlineComponent"] as const),
];
const CONTENT = [...BLOCKS, ...INLINES];

/** For each type of node: the fields that must be strings, and what its children may be. */
const SHAPES: Record<Type, { texts?: string[]; holds?: Type[] }> = {
  root: { holds: CONTENT },
  paragraph: { holds: INLINES },
  heading: { holds: INLINES },
  thematicBreak: {},
  blockquote: { holds: CONTENT },
  list: { holds: ["listItem"] },
  listItem: { holds: CONTENT },
  code: { texts: ["value"] },
  math: { texts: ["value"] },
  html: { texts: ["value"] },
  table: { holds: ["tableRow"] },
  tableRow: { holds: ["tableCell"] },
  tableCell: { holds: INLINES },
  definition: { texts: ["identifier", "url"] },
  footnoteDefinition: { texts: ["identifier"], holds: CONTENT },
  component: { texts: ["name"], holds: CONTENT },
  title: { holds: INLINES },
  text: { texts: ["value"] },
  emphasis: { holds: INLINES },
  strong: { holds: INLINES },
  delete: { holds: INLINES },
  inlineCode: { texts: ["value"] },
  inlineMath: { texts: ["value"] },
  break: {},
  link: { texts: ["url"], holds: INLINES },
  image: { texts: ["url"] },
  footnoteReference: { texts: ["identifier"] },
  inlineComponent: { texts: ["name"], holds: INLINES },
};

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown, least: number): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= LIMITS.pageSize + 1;

export function isTableOfValues(value: unknown): value is Fields {
  return isRecord(value) && Object.values(value).every((inner) => isPrintable(inner));
}

/** As in mdast, the offset is optional. */
function isPoint(value: unknown): boolean {
  return (
    isRecord(value) && isCount(value.line, 1) && isCount(value.column, 1) && isCount(value.offset ?? 0, 0)
  );
}

function isPosition(value: unknown): boolean {
  return isRecord(value) && isPoint(value.start) && isPoint(value.end);
}

/** The notes that core itself declares have their types. A syntax's own may be anything. */
function isData(value: unknown): boolean {
  if (!isTableOfValues(value)) return false;
  const { syntax = "", file = "", markers } = value;
  const hasMarkers =
    isRecord(markers) && isPosition(markers.open) && isPosition(markers.close ?? markers.open);
  return isText(syntax) && isText(file) && (markers === undefined || hasMarkers);
}

/** Fields that may be absent, with the test for one that is there. */
const OPTIONAL: Record<string, (value: unknown) => boolean> = {
  props: isTableOfValues,
  data: isData,
  lang: isText,
  meta: isText,
  title: isText,
  alt: isText,
  start: Number.isSafeInteger,
  ordered: isFlag,
  spread: isFlag,
  checked: isFlag,
  position: isPosition,
  align: (value) =>
    Array.isArray(value) && value.every((side) => [null, "left", "center", "right"].includes(side)),
};

/** A list is two nodes to a level, and inline nodes have their own 64 levels. */
const DEEPEST = LIMITS.nesting * 4;

/**
 * Makes sure that a tree from outside is one that a parser could give, since renderers rely on that.
 * Fills in what may be left out. Throws an error that names the node at fault.
 */
export function checkTree(tree: unknown): void {
  checkNode(tree, "tree", 0, ["root"]);
}

function checkNode(node: unknown, path: string, depth: number, allowed: Type[]): void {
  if (depth > DEEPEST) throw new Error(`it is past the limit of ${LIMITS.nesting} levels of nesting`);
  if (!isRecord(node) || typeof node.type !== "string" || !Object.hasOwn(SHAPES, node.type))
    throw new Error(`${path} has no known type`);
  const type = node.type as Type;
  if (!allowed.includes(type)) throw new Error(`${path} must be ${describe(allowed)}, not a ${type}`);
  checkFields(node, type, path);
  fillIn(node, type);

  const { holds } = SHAPES[type];
  if (!holds) {
    if ([node.children ?? []].flat().length > 0)
      throw new Error(`${path} is a ${type}, which has no children`);
    delete node.children;
    return;
  }
  if (!Array.isArray(node.children)) throw new Error(`${path} lacks "children"`);
  for (const [index, child] of node.children.entries()) {
    const isTitle = type === "component" && index === 0 && isRecord(child) && child.type === "title";
    checkNode(child, `${path}.children[${index}]`, depth + 1, isTitle ? ["title"] : holds);
  }
  if (holds === CONTENT) node.children = inParagraphs(node.children);
}

/** Whoever writes a tree by hand may put text straight into a box. */
function inParagraphs(nodes: Node[]): Node[] {
  const blocks: Node[] = [];
  let line: Node[] | undefined;
  for (const node of nodes) {
    const isInline = node.type === "html" ? line !== undefined : INLINES.includes(node.type);
    if (!isInline) {
      line = undefined;
      blocks.push(node);
    } else if (line) line.push(node);
    else {
      line = [node];
      blocks.push({ type: "paragraph", children: line as Inline[], position: node.position });
    }
  }
  return blocks;
}

function describe(allowed: Type[]): string {
  if (allowed.length === 1) return `a ${allowed[0]}`;
  return allowed === INLINES ? "an inline node" : "a block";
}

function checkFields(node: Fields, type: Type, path: string): void {
  const { texts = [] } = SHAPES[type];
  for (const field of texts) if (!isText(node[field])) throw new Error(`${path} lacks "${field}"`);
  if ("value" in node && !texts.includes("value"))
    throw new Error(`${path} is a ${type}, which has no value`);
  for (const [field, value] of Object.entries(node)) {
    if (field === "children" || value === null) continue;
    const isValid = Object.hasOwn(OPTIONAL, field) ? OPTIONAL[field]?.(value) : isPrintable(value);
    if (!isValid) throw new Error(`${path}.${field} is not valid`);
  }
  if (type === "heading" && ![1, 2, 3, 4, 5, 6].includes(node.depth as number)) {
    throw new Error(`${path}.depth must be from 1 to 6`);
  }
}

function fillIn(node: Fields, type: Type): void {
  for (const field of ["props", "data", "position", "meta"]) if (node[field] === null) delete node[field];
  if (type === "component" || type === "inlineComponent") node.props ??= {};
  if (type === "table") node.align ??= [];
  if (type === "code") node.lang ??= null;
  if (type === "list") node.start ??= null;
  if (type === "listItem") node.checked ??= null;
  if (type === "link" || type === "image" || type === "definition") node.title ??= null;
  if (type === "image") node.alt ??= "";
}
