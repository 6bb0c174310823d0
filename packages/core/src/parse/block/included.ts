import { readFrontMatter } from "../../front-matter/front-matter.ts";
import type { IncludedFile, Span } from "../../plugin/syntax.ts";
import { partsOf } from "../../text/file-parts.ts";
import { SourceFile } from "../../text/source-file.ts";
import type { Component } from "../../tree/nodes.ts";
import { includeFault } from "../includes.ts";
import { BlockState } from "./block-state.ts";
import { readBlocks } from "./read-blocks.ts";

/** Fills an `include` component from its `src`, `lines` and `region`. */
export function includeNamedFile(state: BlockState, node: Component, at: number): void {
  const { src, lines, region } = node.props;
  if (typeof src !== "string") return;
  const file = state.reading.readFile(src, at);
  if (!file) return;
  const isWhole = lines === undefined && region === undefined;
  const parts = isWhole
    ? undefined
    : partsOf(file.text, { lines: lines?.toString(), region: region?.toString() });
  if (!isWhole && !parts) {
    const message = `Cannot include "${src}": it has no region or heading "${region}".`;
    state.reading.report({ id: "include-missing", severity: "error", message, hint: "Check the name." }, at);
    return;
  }
  state.ancestors.push(node);
  readIncluded(state, file, parts, at);
  state.ancestors.pop();
}

/** Reads another file's blocks into the innermost open node. Its definitions join the page's. */
export function readIncluded(
  state: BlockState,
  included: IncludedFile,
  parts: Span[] | undefined,
  at: number,
): void {
  const file = new SourceFile(included.text, included.file);
  // A page may include a part of itself.
  const link = parts?.[0] ? `${included.file}:${file.lineOf(parts[0].start) + 1}` : included.file;
  const fault = includeFault(state.includeChain, link);
  if (fault) {
    state.reading.report(fault, at);
    return;
  }

  state.parent.data = { ...state.parent.data, file: included.file };
  const inner = new BlockState(state.page, file, state.ancestors, [...state.includeChain, link]);
  inner.depth = state.depth;
  for (const { start, end } of parts ?? [
    { start: readFrontMatter(file.text).bodyStart, end: file.text.length },
  ]) {
    if (end <= start) continue;
    readBlocks(inner, file.lineOf(start), Math.min(inner.lineMax, file.lineOf(end - 1) + 1), inner.loose);
  }
}
