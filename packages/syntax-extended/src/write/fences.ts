import {
  type Code,
  isComponent,
  type Props,
  type PropValue,
  type WriteContext,
  type Writer,
} from "@marquetry/core";
import { writeAttributes } from "@marquetry/core/kit";
import { type FenceStyle, type FencesOptions, isTitleWord, readInfo } from "../read/fences.ts";
import { expressiveWords, highlightGuard, withNotations } from "./fence-extras.ts";

/** The spellings that most tools share. Ours adds an attribute list for every other prop. */
const COMMON: FenceStyle = { title: 'title="%"', marks: "{%}" };

export function fencesWriter(options: FencesOptions): Writer {
  return {
    fence(node, fence, context) {
      const isLabel = isComponent(context.ancestors.at(-1), "tabs");
      const style = options.write && { ...options.write };
      if (style?.onlyInGroups && !isLabel) delete style.title;
      const info = style ? infoInStyle(forTool(node, options, context), style) : ownInfo(node);
      if (style && options.comments === "notation") fence.value = withNotations(node, fence.value, style);
      fence.info = info.replace(/\\|&(?=#?\w+;)/g, "\\$&");
      if (!options.write && node.props?.include !== undefined) fence.value = "";
    },
  };
}

/** The block, with those of the tool's options in `meta` that a style cannot spell. */
function forTool(node: Code, options: FencesOptions, context: WriteContext): Code {
  let { lang, meta } = node;
  if (options.bareTitles && node.props?.title === undefined && meta !== undefined) {
    const words = meta.match(/(?:"[^"]*"|'[^']*'|\{[^{}]*\}|\S)+/g) ?? [];
    const flags = words.filter(isTitleWord).join(" ");
    if (flags) context.lose(node, `\`${flags}\` on a code block`, "it is left out");
    meta = words.filter((word) => !isTitleWord(word)).join(" ");
  }
  const extras = options.comments === "highlight" ? highlightGuard(node) : [];
  if (options.expressiveCode) {
    extras.push(...expressiveWords(node));
    if (lang?.startsWith("diff-")) {
      extras.unshift(`lang="${lang.slice("diff-".length)}"`);
      lang = "diff";
    }
  }
  meta = [...extras, meta].filter(Boolean).join(" ");
  return { ...node, lang: lang ?? (meta ? "text" : null), meta };
}

function infoInStyle(node: Code, style: FenceStyle): string {
  const { words } = spell(node.props ?? {}, style);
  const lang = node.lang ?? (words.length > 0 ? "text" : "");
  // A spelling that starts with a colon is a suffix of the language.
  const suffixes = words.filter((word) => word.startsWith(":"));
  return [lang + suffixes.join(""), ...words.filter((word) => !word.startsWith(":")), node.meta]
    .filter(Boolean)
    .join(" ");
}

/** The familiar spelling if that reads back right, else one attribute list that holds everything. */
function ownInfo(node: Code): string {
  const { words, rest } = spell(node.props ?? {}, COMMON);
  const familiar = [node.lang, node.meta, ...words, writeAttributes(rest)].filter(Boolean).join(" ");
  const [lang = "", ...meta] = familiar.split(" ");
  const read: Code = {
    type: "code",
    lang: lang || null,
    meta: meta.join(" ") || undefined,
    value: node.value,
  };
  readInfo(read, {});
  const summary = ({ lang, meta, props = {} }: Code): string =>
    JSON.stringify([lang, meta, Object.entries(props).sort()]);
  if (node.lang !== "math" && summary(read) === summary(node)) return familiar;
  return writeAttributes({ lang: node.lang ?? "", meta: node.meta, ...node.props });
}

function spell(props: Props, style: FenceStyle): { words: string[]; rest: Props } {
  const words: string[] = [];
  const rest = { ...props };
  for (const name of ["title", "marks", "inserted", "deleted", "focus", "lineNumbers", "wrap"] as const) {
    const value = props[name];
    const template = name === "lineNumbers" && value !== true ? style.firstLine : style[name];
    if (value === undefined || value === false || template === undefined) continue;
    const text = textOf(value, style);
    words.push(template.replace("%", () => (template.includes('"') ? text.replace(/["\\]/g, "\\$&") : text)));
    delete rest[name];
  }
  return { words, rest };
}

function textOf(value: PropValue, style: FenceStyle): string {
  if (!Array.isArray(value)) return String(value).replaceAll("\n", " ");
  const ranges: number[][] = [];
  for (const line of value.map(Number)) {
    const last = ranges.at(-1);
    if (last?.at(-1) === line - 1) last[1] = line;
    else ranges.push([line]);
  }
  return ranges.map((range) => range.join("-")).join(style.separator ?? ",");
}
