import type { Code, CodeContext, Props, ReadContext } from "@marquetry/core";
import { type Helper, loneHelper } from "../helper.ts";
import { readHiddenLines } from "../hidden-lines.ts";
import type { MdbookOptions } from "../options.ts";
import { expandHelpers, includedText, takePart } from "./expand.ts";

const HIDELINES = "hidelines=";

/** Reads a fence's flags, the helpers in it, and its hidden lines. */
export function readCode(node: Code, context: CodeContext, options: MdbookOptions): void {
  const written = node.value;
  const prefix = readFlags(node) ?? prefixOf(node.lang, options);
  const helper = loneHelper(written);
  if (helper?.name === "include") {
    fillFromFile(node, helper, prefix, context, context.source.indexOf("{{", context.start));
  } else {
    node.value = expandHelpers(written, { context, offsetOf: offsetsIn(written, context) });
    hideLines(node, prefix);
  }
  const isWrittenOut = node.props?.include === undefined && node.value !== written && written.includes("{{");
  if (isWrittenOut) node.data = { ...node.data, helpers: { written, prefix, value: node.value } };
}

/** The code block that `{{#playground}}`, or a `{{#rustdoc_include}}` outside a fence, stands for. */
export function rustFile(helper: Helper, context: ReadContext, offset: number): Code {
  const node: Code = { type: "code", lang: "rust", value: "" };
  if (helper.flags.length > 0) node.meta = helper.flags.join(" ");
  fillFromFile(node, helper, undefined, context, offset);
  return node;
}

export function prefixOf(lang: string | null, { hidelines = {} }: MdbookOptions): string | undefined {
  return lang !== null && lang !== "rust" && Object.hasOwn(hidelines, lang) ? hidelines[lang] : undefined;
}

/** The block stays tied to its file if any dialect's include would give the same code. */
function fillFromFile(
  node: Code,
  helper: Helper,
  prefix: string | undefined,
  context: ReadContext,
  offset: number,
): void {
  const file = context.readFile(helper.path, offset);
  if (!file) return;
  // An empty block is left to core, which reports an anchor that is missing.
  const plain = takePart(file.text, { ...helper, name: "include" }) ?? "";
  node.value = plain && (includedText(helper, { context, offsetOf: () => offset }) ?? "");
  hideLines(node, prefix);
  if (node.value !== plain) return;
  const props: Props = { ...node.props, include: helper.path };
  if (helper.lines) props.includeLines = helper.lines;
  if (helper.region) props.includeRegion = helper.region;
  node.props = props;
}

/** `rust,editable` is a language and a flag. Returns the block's own hiding prefix, if it names one. */
function readFlags(node: Code): string | undefined {
  const info = `${node.lang ?? ""} ${node.meta ?? ""}`;
  if (!node.lang?.includes(",") && !info.includes(HIDELINES)) return undefined;
  const words = info.split(/[,\s]+/).filter(Boolean);
  const [lang = null, ...flags] = words.filter((word) => !word.startsWith(HIDELINES));
  node.lang = lang;
  if (flags.length > 0) node.meta = flags.join(" ");
  else delete node.meta;
  return words.find((word) => word.startsWith(HIDELINES))?.slice(HIDELINES.length) || undefined;
}

function hideLines(node: Code, prefix: string | undefined): void {
  if (!prefix && node.lang !== "rust") return;
  const { value, hidden } = readHiddenLines(node.value, prefix);
  node.value = value;
  if (hidden.length > 0) node.props = { ...node.props, hidden };
}

/** The code has lost its containers' prefixes, so its helpers are found again in the source, in order. */
function offsetsIn(code: string, { source, start }: CodeContext): (index: number) => number {
  let inCode = -1;
  let inSource = start - 1;
  return (index) => {
    while (inCode < index) {
      inCode = code.indexOf("{{", inCode + 1);
      inSource = source.indexOf("{{", inSource + 1);
    }
    return inSource;
  };
}
