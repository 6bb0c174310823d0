import { readFrontMatter } from "../../front-matter/front-matter.ts";
import type { IncludedFile, Span } from "../../plugin/syntax.ts";
import { SourceFile } from "../../text/source-file.ts";
import type { Code, Component, Props } from "../../tree/nodes.ts";
import { partsOf } from "../file-parts.ts";
import { includeFault } from "../includes.ts";
import { BlockState } from "./block-state.ts";
import { readBlocks } from "./read-blocks.ts";

/** Fills an `include` component from its `src`, `lines` and `region`. */
export function includeNamedFile(state: BlockState, node: Component, at: number): void {
  const found = readPart(state, node.props, at);
  if (!found) return;
  state.ancestors.push(node);
  readIncluded(state, found.file, found.parts, at);
  state.ancestors.pop();
}

/** Adds the files that the dialect's syntaxes put at the end of every page. */
export function appendIncludes(state: BlockState): void {
  const { reading, src } = state;
  for (const { syntax, rule } of state.grammar.readers) {
    const appended = rule.append && reading.ask(syntax, src.length, () => rule.append?.(reading));
    for (const { node, file } of appended ?? []) {
      state.append(node, src.length, src.length);
      state.ancestors.push(node);
      readIncluded(state, file, undefined, src.length);
      state.ancestors.pop();
    }
  }
}

/** The text that a code block's `include`, `includeLines` and `includeRegion` name. */
export function includedCode(state: BlockState, { props = {} }: Code, at: number): string {
  const found = readPart(
    state,
    { src: props.include, lines: props.includeLines, region: props.includeRegion },
    at,
  );
  const text =
    found?.parts?.map(({ start, end }) => found.file.text.slice(start, end)).join("") ?? found?.file.text;
  return text?.replace(/\n$/, "") ?? "";
}

function readPart(
  state: BlockState,
  { src, lines, region }: Props,
  at: number,
): { file: IncludedFile; parts?: Span[] } | undefined {
  const file = typeof src === "string" ? state.reading.readFile(src, at) : undefined;
  if (!file) return undefined;
  if (lines === undefined && region === undefined) return { file };
  const parts = partsOf(file.text, { lines: lines?.toString(), region: region?.toString() });
  if (parts) return { file, parts };
  const message = `Cannot include "${src}": it has no region or heading "${region}".`;
  state.reading.report({ id: "include-missing", severity: "error", message, hint: "Check the name." }, at);
  return undefined;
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
  state.page.inclusions.set(file, included);
  const inner = new BlockState(state.page, file, state.ancestors, [...state.includeChain, link]);
  inner.depth = state.depth;
  for (const { start, end } of parts ?? [
    { start: readFrontMatter(file.text).bodyStart, end: file.text.length },
  ]) {
    if (end <= start) continue;
    readBlocks(inner, file.lineOf(start), Math.min(inner.lineMax, file.lineOf(end - 1) + 1), inner.loose);
  }
}
