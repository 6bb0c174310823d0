import {
  type BlockContext,
  type BlockRule,
  type Component,
  isComponent,
  type Label,
  type Line,
  type Syntax,
  type WriteContext,
} from "@marquetry/core";
import { CALLOUT_NAMES } from "@marquetry/core/kit";
import { calloutOf, isClassName, kindAsTitle, typeAsTitle, wordsOf } from "./callouts.ts";
import { BODY_INDENT, hasIndentedBody, type NativeOptions, withIndentedBody } from "./lines.ts";

const MARKER = /^(?:!!!|\?\?\?\+?)[ \t]*(?=[\p{L}\p{N}_"])/u;
const TYPE = /^[\p{L}\p{N}_-]+(?=[ \t"]|$)/u;

/** `!!! note "Title"` above an indented body. */
export const admonitions: Syntax<NativeOptions> = {
  name: "admonitions",
  reader: (options) => ({ blocks: [admonitionRule("!", options)] }),
  writer: () => ({
    block: (node, context) =>
      isComponent(node, "callout") && !node.props.fold ? writeAdmonition("!!!", node, context) : undefined,
  }),
};

/** `??? note "Title"`, which starts open as `???+`. Without a type it is a plain fold. */
export const folds: Syntax<NativeOptions> = {
  name: "folds",
  reader: (options) => ({ blocks: [admonitionRule("?", options)] }),
  writer: () => ({
    block(node, context) {
      if (isComponent(node, "callout") && node.props.fold)
        return writeAdmonition(node.props.fold === "open" ? "???+" : "???", node, context);
      if (!isComponent(node, "details")) return undefined;
      const marker = `???${node.props.open ? "+" : ""} "${context.title(node) || "Details"}"`;
      return withIndentedBody(marker, context.body(node));
    },
  }),
};

function admonitionRule(triggers: string, { native }: NativeOptions): BlockRule {
  return {
    triggers,
    open(line, context) {
      const marker = MARKER.exec(line.text)?.[0];
      const head = marker && readHead(line, marker.length);
      if (!head) return undefined;
      const [type] = head.words;
      if (type === undefined && (triggers === "!" || !head.title?.text)) return undefined;
      const isPlainlyMeant = head.isQuoted || CALLOUT_NAMES.has(type?.toLowerCase() ?? "");
      if (!native && !(isPlainlyMeant && hasIndentedBody(line, context))) return undefined;
      return { node: nodeOf(marker, head, line, context), body: { kind: "indented", width: BODY_INDENT } };
    },
  };
}

interface Head {
  words: string[];
  title?: Label;
  isQuoted: boolean;
}

function readHead(line: Line, from: number): Head | undefined {
  const text = line.text.slice(from).trimEnd();
  const start = line.start + from;
  const type = TYPE.exec(text)?.[0] ?? "";
  const quote = text.indexOf('"');
  const isQuoted = quote >= 0 && quote < text.length - 1 && text.endsWith('"');
  const words: string[] = (isQuoted ? text.slice(0, quote) : text).match(/\S+/g) ?? [];
  if (words.length > 0 && type === "") return undefined;

  // Words that cannot be classes were meant as the title, and would otherwise be lost.
  if (!words.slice(1).every(isClassName))
    return {
      words: [type],
      title: { text: text.slice(type.length), start: start + type.length },
      isQuoted: false,
    };
  const title = isQuoted ? { text: text.slice(quote + 1, -1), start: start + quote + 1 } : undefined;
  return { words, title, isQuoted };
}

function nodeOf(marker: string, { words, title }: Head, line: Line, context: BlockContext): Component {
  const isOpen = marker.includes("+");
  if (words.length === 0)
    return context.component({ name: "details", attributes: isOpen ? { open: true } : {}, argument: title });
  const node = calloutOf(words, title, line.start + marker.length, context);
  if (marker.startsWith("?")) node.props.fold = isOpen ? "open" : "closed";
  return node;
}

function writeAdmonition(marker: string, node: Component, context: WriteContext): string {
  const title = typeAsTitle(node) ? "" : context.title(node) || kindAsTitle(node);
  const quoted = title !== "" || node.props.untitled ? [`"${title}"`] : [];
  return withIndentedBody([marker, ...wordsOf(node), ...quoted].join(" "), context.body(node));
}
