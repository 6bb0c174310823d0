import { decodeHTMLAttribute } from "entities/decode";

/** What a tag means for search. */
export interface Tag {
  name: string;
  role: "skipped" | "heading" | "name" | "badge" | "block" | "inline";
  /** Whether it is a heading that takes its text out of search. */
  excludes: boolean;
  id: string | undefined;
}

const setOf = (names: string): Set<string> => new Set(names.split(" "));
const SKIPPED = setOf("script style template noscript svg button select nav annotation rt");
const INLINE = setOf("a abbr b code del em i ins kbd mark s small span strong u var wbr ruby");
const VOID = setOf("img br hr input source embed");
const SKIPPED_CLASSES =
  /\b(?:mq-(?:diagram|code-lang|code-reveal|toc|math-source|line-sign)|mermaid)(?![\w-])/;
const NAME_CLASSES = /\bmq-(?:field-name|step-title)\b/;
/** Spans that are drawn apart from their neighbours. */
const LABEL_CLASSES = /\bmq-(?:field|code-title|line\b|stat|filetree)/;
const ATTRIBUTE = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const KEPT_TAGS = 5000;
const known = new Map<string, Tag>();

/** Reads an opening or closing tag. Most recur on every page, so each is read once. */
export function tagOf(text: string): Tag {
  let tag = known.get(text);
  if (tag) return tag;
  const [first, ...rest] = text.slice(1).matchAll(ATTRIBUTE);
  const name = first?.[1]?.toLowerCase() ?? "";
  const attributes = new Map(rest.map((one) => [one[1]?.toLowerCase(), one[2] ?? one[3] ?? one[4] ?? ""]));
  const hasContent = text[1] !== "/" && !text.endsWith("/>") && !VOID.has(name);
  const id = attributes.get("id");
  tag = {
    name,
    role: (hasContent && roleOf(name, attributes)) || (INLINE.has(name) ? "inline" : "block"),
    excludes: attributes.has("data-search-exclude"),
    id: id && decodeHTMLAttribute(id),
  };
  if (known.size >= KEPT_TAGS) known.clear();
  known.set(text, tag);
  return tag;
}

function roleOf(name: string, attributes: Map<string | undefined, string>): Tag["role"] | undefined {
  const classes = attributes.get("class") ?? "";
  if (attributes.has("data-pagefind-ignore")) return "skipped";
  if (/^h[1-6]$/.test(name)) return "heading";
  if (attributes.has("data-search-exclude") || SKIPPED.has(name) || SKIPPED_CLASSES.test(classes))
    return "skipped";
  if (name === "dt" || name === "summary" || NAME_CLASSES.test(classes)) return "name";
  if (/\bmq-badge\b/.test(classes)) return "badge";
  return LABEL_CLASSES.test(classes) ? "block" : undefined;
}

const pairs = new Map<string, RegExp>();

/** Where the element closes whose content starts at `from`. One that never does is taken to be empty. */
export function endOf({ name }: Tag, html: string, from: number): number {
  const pair = pairs.get(name) ?? new RegExp(`<(/?)${name.replace(/\W/g, "\\$&")}[\\s>]`, "gi");
  pairs.set(name, pair);
  pair.lastIndex = from;
  let depth = 1;
  for (let match = pair.exec(html); match; match = pair.exec(html)) {
    if (match[1]) depth -= 1;
    else if (name !== "script") depth += 1;
    if (depth === 0) return match.index;
  }
  return from;
}
