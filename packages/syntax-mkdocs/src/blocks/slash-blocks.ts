import {
  type BlockContext,
  type BlockRule,
  type Component,
  isComponent,
  type Label,
  type Opening,
  type Props,
  type Syntax,
  type WriteContext,
  type Writer,
} from "@marquetry/core";
import { CALLOUT_NAMES, capitalised, readAttributes, readFrontMatter } from "@marquetry/core/kit";
import { captionNeighbour, definitionsIn } from "../slash-shapes.ts";
import { calloutOf, wordsOf } from "./callouts.ts";
import { indentedLines } from "./lines.ts";
import { tabsWriter } from "./tabs.ts";

/** A block that a site declares. `type` gives its look, and `title` is the one that it has by default. */
export interface OwnType {
  name: string;
  type: string;
  title?: string;
}

export interface SlashOptions {
  /** The blocks that the site has turned on, and so may be written. All of them are read. */
  admonition?: boolean;
  details?: boolean;
  tab?: boolean;
  /** The site's own admonition types. */
  types?: OwnType[];
  /** The site's own folded blocks. */
  foldTypes?: OwnType[];
  /** The names of the site's own kinds of caption. */
  captions?: string[];
}

const OPENER = /^(\/{3,})[ \t]*([\w-]+)[ \t]*(?:\|[ \t]*(.*))?$/;
const CLOSER = /^(\/{3,})[ \t]*$/;

/** `/// name | argument`, indented YAML options, a body, and `///`. */
export const slashBlocks: Syntax<SlashOptions> = {
  name: "slash-blocks",
  auto: false,
  reader: (options) => ({ blocks: [slashRule(options)] }),
  writer: slashWriter,
};

interface Head {
  name: string;
  argument: Label | undefined;
  options: Props;
}

/** A block of the site's own stands for a general one with a type. */
function generalHead(
  head: Head,
  start: number,
  { types = [], foldTypes = [], captions = [] }: SlashOptions,
): Head {
  const name = head.name.toLowerCase();
  const isNamed = (own: OwnType): boolean => own.name.toLowerCase() === name;
  const admonition = types.find(isNamed);
  const own = admonition ?? foldTypes.find(isNamed);
  if (!own) return { ...head, name: captions.includes(name) ? "caption" : name };
  return {
    name: admonition ? "admonition" : "details",
    argument: head.argument ?? (own.title === undefined ? undefined : { text: own.title, start }),
    options: { type: own.type, ...head.options },
  };
}

function slashRule(site: SlashOptions): BlockRule {
  return {
    triggers: "/",
    open(line, context) {
      const [, fence, name = "", text] = OPENER.exec(line.text) ?? [];
      if (fence === undefined) return undefined;
      const header = indentedLines(line, context, "blank");
      const options = /^[\w-]+:/.test(header.text) ? readFrontMatter(`---\n${header.text}\n---\n`).data : {};
      const argument =
        text === undefined ? undefined : { text: text.trimEnd(), start: line.end - text.length };
      const head = generalHead({ name, argument, options }, line.start, site);
      const opening = openingOf(head, line.start, context);
      addAttributes(opening.node, options.attrs);
      const end = Object.keys(options).length > 0 ? header.end : line.end;
      return { ...opening, end, body: { kind: "fenced", key: fence, closer: fence } };
    },
    close(line) {
      const fence = CLOSER.exec(line.text)?.[1];
      return fence === undefined ? undefined : { matches: (key) => key === fence, optional: true };
    },
  };
}

function openingOf(
  { name, argument, options }: Head,
  start: number,
  context: BlockContext,
): Opening & { node: Component } {
  const type = typeof options.type === "string" ? options.type : undefined;
  if (name === "admonition" || CALLOUT_NAMES.has(name))
    return { node: calloutOf([name === "admonition" ? (type ?? "note") : name], argument, start, context) };
  if (name === "details" && type) {
    const node = calloutOf([type], argument, start, context);
    node.props.fold = options.open === true ? "open" : "closed";
    return { node };
  }
  if (name === "details")
    return {
      node: context.component({ name, argument, attributes: options.open === true ? { open: true } : {} }),
    };
  if (name === "tab") {
    const node = context.component({
      name,
      argument,
      attributes: options.select === true ? { selected: true } : {},
    });
    node.data = { standalone: true, startsGroup: options.new === true };
    return { node };
  }
  if (name === "define") {
    const node = context.component({ name: "definitions" });
    return { node, finish: () => [{ ...node, children: definitionsIn(node.children) }] };
  }
  if (name === "html")
    return { node: context.component({ name: "container", attributes: selected(argument?.text) }) };
  if (!/^(?:figure-|table-)?caption$/.test(name)) {
    const { attrs: _attrs, ...attributes } = options;
    return { node: context.component({ name, argument, attributes }) };
  }
  const node = context.component({ name: "figure" });
  return { node, finish: () => [captionNeighbour(node, context)] };
}

/** The id and classes of a selector such as `div.wide#top[lang=en]`. */
function selected(selector = ""): Props {
  const parts = selector.replace(/^([^[]*)\[.*\]/, "$1").match(/[.#][\w-]+/g) ?? [];
  return readAttributes(`{${parts.join(" ")}}`, 0)?.props ?? {};
}

function addAttributes({ props }: Component, attrs: Props[string]): void {
  if (typeof attrs !== "object" || attrs === null || Array.isArray(attrs)) return;
  if (typeof attrs.id === "string") props.id = attrs.id;
  const classes = typeof attrs.class === "string" ? attrs.class.match(/\S+/g) : null;
  if (classes) props.classes = [...(Array.isArray(props.classes) ? props.classes : []), ...classes];
}

function slashWriter(options: SlashOptions): Writer {
  const tabs = tabsWriter((tab, context) =>
    writeBlock("tab", { new: tab.data?.startsGroup, select: tab.props.selected }, tab, context),
  );
  return {
    prepare: tabs.prepare,
    block(node, context) {
      if (isComponent(node, "details") && options.details)
        return writeBlock("details", { open: node.props.open }, node, context);
      if (!isComponent(node, "callout")) return options.tab ? tabs.block?.(node, context) : undefined;
      const { fold } = node.props;
      if (!(fold ? options.details : options.admonition)) return undefined;
      const settings = { type: wordsOf(node)[0], open: fold === "open" };
      return writeBlock(fold ? "details" : "admonition", settings, node, context);
    },
  };
}

function writeBlock(
  name: string,
  settings: Record<string, unknown>,
  node: Component,
  context: WriteContext,
): string {
  const body = context.body(node);
  const inner: string[] = body.match(/^\/{3,}/gm) ?? [];
  const fence = "/".repeat(inner.reduce((length, run) => Math.max(length, run.length + 1), 3));
  const title = context.title(node) || (name === "admonition" ? "" : capitalised(name));
  const header = Object.entries(settings).flatMap(([key, value]) => (value ? [`    ${key}: ${value}`] : []));
  return [`${fence} ${name}${title && ` | ${title}`}`, ...header, "", body, fence].join("\n");
}
