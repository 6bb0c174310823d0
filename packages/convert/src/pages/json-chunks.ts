import type { Node } from "@marquetry/core";
import type { SourcePage } from "./source-page.ts";

const CHUNK_LENGTH = 64 * 1024;
/** A node that covers less of its page than this is written in one piece. */
const LONG_NODE = 8 * 1024;
const STEP = "  ";

/** What the `json` target writes, in UTF-8. It is many times the size of its page, so it is never held as text. */
export function* jsonChunks({ project, document }: SourcePage): Generator<Uint8Array> {
  const { tree } = document;
  const empty = { ...document, tree: { ...tree, children: [] } };
  const envelope = JSON.parse(project.marquetry.render(empty, "json").output);
  let chunk = "";
  for (const piece of objectPieces({ ...envelope, tree }, "")) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield Buffer.from(chunk);
    chunk = "";
  }
  yield Buffer.from(`${chunk}\n`);
}

/** The chunks are made twice, since joining them would hold each byte twice. */
export function jsonBytes(page: SourcePage): Uint8Array {
  let length = 0;
  for (const chunk of jsonChunks(page)) length += chunk.length;
  const bytes = Buffer.alloc(length);
  let offset = 0;
  for (const chunk of jsonChunks(page)) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function* objectPieces(object: object, indent: string): Generator<string> {
  const inner = indent + STEP;
  let lead = "{";
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    yield `${lead}\n${inner}${JSON.stringify(key)}: `;
    if (key === "tree") yield* objectPieces(value, inner);
    else if (key === "children" && value.length > 0) yield* childrenPieces(value, inner);
    else yield indented(value, inner);
    lead = ",";
  }
  yield `\n${indent}}`;
}

function* childrenPieces(children: Node[], indent: string): Generator<string> {
  const inner = indent + STEP;
  for (const [index, child] of children.entries()) {
    yield `${index === 0 ? "[" : ","}\n${inner}`;
    if (isLong(child)) yield* objectPieces(child, inner);
    else yield indented(child, inner);
  }
  yield `\n${indent}]`;
}

function isLong({ position }: Node): boolean {
  return (position?.end.offset ?? 0) - (position?.start.offset ?? 0) > LONG_NODE;
}

function indented(value: unknown, indent: string): string {
  return JSON.stringify(value, null, STEP).replaceAll("\n", `\n${indent}`);
}
