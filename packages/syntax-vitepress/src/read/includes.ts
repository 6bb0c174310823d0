import {
  type BlockRule,
  type Code,
  type CodeContext,
  isComponent,
  type Props,
  type ReadContext,
} from "@marquetry/core";
import { folderOf, joinPath, partsOf, relativePath } from "@marquetry/core/kit";
import type { VitePressOptions } from "../options.ts";

const SNIPPET = /^<<<\s*([^\s<{[][^{[]*)(?:\{([^{}]*)\}\s*)?(?:\[(.*)\])?$/;
const INCLUDE = /<!--\s*@include:([^<>\n]+)-->/g;
const WHOLE_INCLUDE = new RegExp(`^${INCLUDE.source}$`);
const REGION = /#([\p{L}\p{N}_.-]+)$/u;
const RANGE = /\{(\d*),(\d*)\}$/;

interface Source {
  src: string;
  region?: string;
  lines?: string;
}

/** `path#region{2,5}`, with a path that starts at the file being read. */
function sourceOf(written: string, context: ReadContext, { sourceRoot = "" }: VitePressOptions): Source {
  const [, first, last] = RANGE.exec(written.trim()) ?? [];
  const named = written.trim().replace(RANGE, "");
  const path = named.replace(REGION, "");
  const src = path.startsWith("@")
    ? relativePath(folderOf(context.file), joinPath(context.root, sourceRoot + path.replace(/^@\/?/, "")))
    : path.replace(/^\.\//, "");
  return { src, region: REGION.exec(named)?.[1], lines: first || last ? `${first}-${last}` : undefined };
}

function includeProps({ src, region, lines }: Source): Props {
  return { include: src, ...(region && { includeRegion: region }), ...(lines && { includeLines: lines }) };
}

/** `<<< @/a.js#part{2 js:line-numbers} [label]` is a fence whose options are then read as any other's. */
export function snippetRule(options: VitePressOptions): BlockRule {
  return {
    triggers: "<",
    open(line, context) {
      const [, path, braces = "", label] = SNIPPET.exec(line.text.trimEnd()) ?? [];
      if (path === undefined) return undefined;
      const source = sourceOf(path, context, options);
      const name = source.src.slice(source.src.lastIndexOf("/") + 1);
      const words = braces.match(/\S+/g) ?? [];
      const ranges = /^\d/.test(words[0] ?? "") ? `{${words.shift()}}` : "";
      const [written = "", ...flags] = words;
      const extension = /\.([a-z\d]+)$/i.exec(name)?.[1] ?? "text";
      const lang = written === "" || written.startsWith(":") ? extension + written : written;
      const title = label ?? (isComponent(context.ancestors.at(-1), "tabs") ? name : undefined);
      const meta = [ranges, ...flags].filter(Boolean).join(" ");
      const props = { ...includeProps(source), ...(title && { title }) };
      return { node: { type: "code", lang, ...(meta && { meta }), value: "", props } };
    },
  };
}

export function includeRule(options: VitePressOptions): BlockRule {
  return {
    triggers: "<",
    open(line, context) {
      const end = line.text.indexOf("-->") + "-->".length;
      const written = WHOLE_INCLUDE.exec(line.text.slice(0, end))?.[1];
      if (written === undefined) return undefined;
      const attributes = { ...sourceOf(written, context, options) };
      return { node: context.component({ name: "include", attributes }), end: line.start + end };
    },
  };
}

/** A block that is one include stays tied to its file. Among other lines, the file's text takes its place. */
export function readIncludesInCode(node: Code, context: CodeContext, options: VitePressOptions): void {
  if (!node.value.includes("@include:")) return;
  const whole = WHOLE_INCLUDE.exec(node.value)?.[1];
  if (whole !== undefined) {
    node.props = { ...node.props, ...includeProps(sourceOf(whole, context, options)) };
    node.value = "";
    return;
  }
  node.value = node.value.replace(INCLUDE, (marker, written: string) => {
    const source = sourceOf(written, context, options);
    const text = context.readFile(source.src, context.start)?.text;
    if (text === undefined) return marker;
    const parts = partsOf(text, source)?.map(({ start, end }) => text.slice(start, end));
    if (parts) return parts.join("").replace(/\n$/, "");
    const message = `Cannot include "${source.src}": it has no region or heading "${source.region}".`;
    context.report(
      { id: "include-missing", severity: "error", message, hint: "Check the name." },
      context.start,
    );
    return marker;
  });
  // A second `@` shows an include without following it.
  node.value = node.value.replace(/(?<=<!--\s{0,9})@(?=@+include:)/g, "");
}
