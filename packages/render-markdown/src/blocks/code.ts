import type { Block, Code, Fence, MathBlock } from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import { boldLine, componentOf, plainText } from "../components/nodes.ts";
import type { Conversion } from "../conversion.ts";
import { describeProps, lostProps, sameMeaning } from "../target/same-meaning.ts";
import type { Placement } from "./block.ts";
import { decorate } from "./decorate.ts";

const INCLUDE_PROPS = ["include", "includeLines", "includeRegion"];

export function writeCode(node: Code, conversion: Conversion, placement: Placement): string | Block[] {
  const { target, options } = conversion;
  if (options.inlineIncludes && node.props?.include !== undefined) return [without(node, INCLUDE_PROPS)];
  const text = spell(node, conversion, placement);
  const [read] = target.read(text).blocks;
  const lost = lostProps(node.props, read?.type === "code" ? read.props : node.props);
  if (lost.length === 0) return text;

  if (lost.includes("include")) {
    conversion.lose(node, "code from a file", "it is written out in place");
    return [without(node, INCLUDE_PROPS)];
  }
  if (lost.includes("fold")) {
    conversion.lose(node, "a code block that folds", "it is put in a fold");
    const title = plainText(String(node.props?.title ?? node.lang ?? "Code"));
    const open = node.props?.fold === "open" ? { open: true } : {};
    return [componentOf("details", open, title, [without(node, ["fold", "title"])], node)];
  }
  if (lost.includes("title")) {
    conversion.lose(node, "a code block's title", "it becomes a bold line");
    return [boldLine(plainText(String(node.props?.title))), without(node, ["title"])];
  }
  conversion.lose(node, `${describeProps(node.props, lost)} on a code block`, "it is left out");
  return text;
}

function without(node: Code, names: string[]): Code {
  const kept = Object.entries(node.props ?? {}).filter(([name]) => !names.includes(name));
  return { ...node, props: kept.length > 0 ? Object.fromEntries(kept) : undefined };
}

function spell(node: Code, conversion: Conversion, { lead, mayIndent }: Placement): string {
  const { source, target } = conversion;
  const writers = target.writersFor(node);
  for (const writer of writers) {
    const text = writer.block?.(node, conversion);
    if (text !== undefined) return text;
  }
  const plain = [node.lang, node.meta]
    .filter(Boolean)
    .join(" ")
    .replace(/\\|&(?=#?\w+;)/g, "\\$&");
  const fence: Fence = { info: plain, value: target.literal(node.value) };
  for (const writer of writers) writer.fence?.(node, fence, conversion);

  const readsBack = (text: string | undefined): text is string =>
    text !== undefined && sameMeaning(target.read(text).blocks, [node]);
  if (node.data?.indented) {
    const candidates =
      mayIndent && fence.value === node.value
        ? [source.cut(node, lead), prefixLines(node.value, "    ")]
        : [];
    return candidates.find(readsBack) ?? fenced(fence, undefined, false);
  }
  const written = source.cut(node, lead < 4 ? lead : 0);
  const [, marker, info = ""] = /^\s*(`{3,}|~{3,})(.*)/.exec(written ?? "") ?? [];
  const isClosed = marker !== undefined && new RegExp(`\\n\\s*${marker}+\\s*$`).test(written ?? "");
  const saysTheSame = info.trim() === fence.info || (!node.props && fence.info === plain);
  if (isClosed && saysTheSame && fence.value === node.value && readsBack(written)) return written;
  const text = fenced(fence, marker, node.data?.blank === true);
  return lead < 4 && target.style.listIndent === undefined ? prefixLines(text, " ".repeat(lead)) : text;
}

function fenced({ info, value }: Fence, authors: string | undefined, isBlank: boolean): string {
  const character = info.includes("`") ? "~" : (authors?.[0] ?? "`");
  const runs = value.match(new RegExp(`^[ \\t]*${character}{3,}`, "gm")) ?? [];
  const length = runs.reduce(
    (longest, run) => Math.max(longest, run.trim().length + 1),
    authors?.length ?? 3,
  );
  const marker = character.repeat(length);
  const space = info.startsWith("{") || info.startsWith(character) ? " " : "";
  return `${marker}${space}${info}\n${value === "" && !isBlank ? "" : `${value}\n`}${marker}`;
}

export function writeMath(node: MathBlock, conversion: Conversion): string | Block[] {
  const { source, target } = conversion;
  for (const writer of target.writersFor(node)) {
    const text = writer.block?.(node, conversion);
    if (text === undefined) continue;
    const written = source.cut(node);
    const isKept = written?.startsWith("$$") && sameMeaning(target.read(written).blocks, [node]);
    return written && isKept ? written : decorate(node, text, conversion);
  }
  conversion.lose(node, "math", "it becomes a code block");
  return [{ type: "code", lang: "math", value: node.value }];
}
