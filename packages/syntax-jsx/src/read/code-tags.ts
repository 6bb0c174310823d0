import type { BlockContext, Code, Opening, Props, PropValue } from "@marquetry/core";
import { decodeEntities } from "@marquetry/core/kit";
import { readAttributes } from "./attributes.ts";
import { expressionEnd } from "./expression.ts";
import { isClosedLater, type Tag } from "./tag.ts";
import { isText, knownValue } from "./values/known-value.ts";
import { isRaw, pathOf } from "./values/modules.ts";
import { scopeOf } from "./values/scope.ts";

/** The tags that show code, each with the language that it implies. */
const CODE_TAGS = new Map([
  ["Code", null],
  ["CodeBlock", null],
  ["Mermaid", "mermaid"],
]);
const LINE_LISTS = { mark: "marks", highlight: "marks", ins: "inserted", del: "deleted" };
/** The props that are read, and those that only say how the tools draw the block. */
const KNOWN_PROPS = new Set([
  ...Object.keys(LINE_LISTS),
  ..."code value lang language title filename showLineNumbers lines metastring meta".split(" "),
  ..."class className style key slot frame wrap theme icon expandable nocopy focus collapse live noInline".split(
    " ",
  ),
]);

/** `<Code code={…} />` and `<CodeBlock>{…}</CodeBlock>` as the code block that they show. */
export function readCodeTag(tag: Tag, context: BlockContext): Opening | undefined {
  if (!CODE_TAGS.has(tag.name) || context.definition(tag.name)) return undefined;
  const closer = `</${tag.name}>`;
  const hasBody = tag.kind === "open" && isClosedLater(context, tag.name, tag.end);
  const bodyEnd = hasBody ? context.source.indexOf(closer, tag.end) : tag.end;
  const body = context.source.slice(tag.end, bodyEnd);
  if (bodyEnd < 0 || /^\s*(?:```|~~~)/.test(body)) return undefined;

  const given = tag.attributes.find(({ name }) => name === "code" || name === "value");
  const expression = given?.isExpression ? given.value : expressionIn(body, tag.end, context);
  if (!given && !hasBody) return undefined;

  const module = scopeOf(context).imports.get(expression?.trim() ?? "")?.module ?? "";
  const include = isRaw(module) ? pathOf(module, context) : undefined;
  // Core reports a missing include, so here the file is only looked for.
  const props = readAttributes(tag, context, (name) => include !== undefined && name === given?.name);
  if (include && given) props[given.name] = context.findFile(include, tag.start)?.text ?? "";
  reportUnknown(tag, props, context);
  const known = given ? props[given.name] : expression && bodyValue(expression, tag, context);
  const written = include ? "" : dedent(expression ?? decodeEntities(body));
  const value = isText(known) ? String(known).replace(/^\n|\n[ \t]*$/g, "") : written;
  const language = props.lang ?? props.language ?? /language-(\S+)/.exec(String(props.className))?.[1];
  const node: Code = {
    type: "code",
    lang: isText(language) ? String(language) : (CODE_TAGS.get(tag.name) ?? null),
    value,
  };
  const options = optionsOf(props, value.split("\n").length);
  if (include) options.include = include;
  if (Object.keys(options).length > 0) node.props = options;
  return { node, end: hasBody ? bodyEnd + closer.length : tag.end };
}

function reportUnknown(tag: Tag, props: Props, context: BlockContext): void {
  for (const { name, start } of tag.attributes) {
    if (KNOWN_PROPS.has(name) || typeof props[name] !== "string") continue;
    const message = `The prop "${name}" of <${tag.name}> is not known, and is left out.`;
    context.report(
      { id: "prop-unknown", message, hint: "Remove it, or move its text into the page." },
      start,
    );
  }
}

function expressionIn(body: string, start: number, context: BlockContext): string | undefined {
  const text = body.trim();
  const at = start + body.indexOf(text);
  return text.startsWith("{") && expressionEnd(context, at) === at + text.length
    ? text.slice(1, -1)
    : undefined;
}

function bodyValue(expression: string, tag: Tag, context: BlockContext): PropValue | undefined {
  const value = knownValue(expression, context, tag.start);
  if (value !== undefined || isRaw(scopeOf(context).imports.get(expression.trim())?.module ?? ""))
    return value;
  const message = `The content of <${tag.name}> is code, which is never run, so it shows as it is written.`;
  context.report(
    { id: "expression-not-evaluated", message, hint: "Write it out as a code block." },
    tag.start,
  );
  return undefined;
}

function dedent(text: string): string {
  const lines = text
    .trimEnd()
    .replace(/^\s*\n/, "")
    .split("\n");
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    text.length,
  );
  return lines.map((line) => line.slice(margin)).join("\n");
}

function optionsOf(props: Props, lineCount: number): Props {
  const options: Props = {};
  const title = props.title ?? props.filename;
  if (isText(title)) options.title = String(title);
  const numbers = props.showLineNumbers ?? props.lines;
  if (numbers) options.lineNumbers = typeof numbers === "number" && numbers !== 1 ? numbers : true;
  const marked = /\{([\d,\s-]+)\}/.exec(String(props.metastring ?? props.meta))?.[1];
  for (const [theirs, ours] of Object.entries(LINE_LISTS)) {
    const lines = linesOf(props[theirs] ?? (theirs === "mark" ? marked : undefined), lineCount);
    if (lines.length > 0) options[ours] = lines;
  }
  return options;
}

/** The lines that `3`, `"1,3-4"`, `{ range: "2-3" }` or a list of those name. */
function linesOf(value: PropValue | undefined, lineCount: number): number[] {
  const ranges = [value]
    .flat()
    .map((item) => String((item as Props | null)?.range ?? item))
    .filter((item) => /^[\d\s,[\]-]+$/.test(item))
    .flatMap((item) => [...item.matchAll(/(\d+)(?:-(\d+))?/g)]);
  if (ranges.length === 0) return [];
  return Array.from({ length: lineCount }, (_, index) => index + 1).filter((line) =>
    ranges.some(([, first, last = first]) => line >= Number(first) && line <= Number(last)),
  );
}
