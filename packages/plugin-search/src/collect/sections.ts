import { Parser } from "htmlparser2";

export interface Section {
  anchor: string;
  heading: string;
  /** 0 for the top of the page, whose heading is the page's own, if it has one. */
  level: number;
  text: string;
  /** The part of `text` that names things: fields, terms, steps, folds and the first cells of rows. */
  names: string;
}

type Attributes = Record<string, string>;
type Role = "skipped" | "heading" | "name" | "block" | "inline";

/** Colours are most of the elements on a page with code. */
const COLOURED = /<span class="token [^"]*">([^<]*)<\/span>/g;
const SKIPPED_TAGS = new Set("script style template noscript svg button select nav annotation rt".split(" "));
const SKIPPED_CLASSES =
  /\b(?:mq-(?:diagram|code-lang|code-reveal|toc|math-source|line-sign)|mermaid)(?![\w-])/;
const NAME_CLASSES = /\bmq-(?:field-name|step-title)\b/;
const INLINE_TAGS = new Set(
  "a abbr b code del em i ins kbd mark s small span strong u var wbr ruby".split(" "),
);

const tidy = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, " ").trim();

/** The text of a page's content, cut at each heading that can be linked to. */
export function sectionsOf(html: string): Section[] {
  let section: Section = { anchor: "", heading: "", level: 0, text: "", names: "" };
  const sections = [section];
  const open: Role[] = [];
  const depth: Record<Role, number> = { skipped: 0, heading: 0, name: 0, block: 0, inline: 0 };
  /** A marked heading takes its text with it, up to the next heading. */
  let isExcluded = false;
  let previousTag = "";

  function add(text: string): void {
    if (depth.skipped || isExcluded) return;
    if (depth.heading) section.heading += text;
    else section.text += text;
    if (depth.name) section.names += text;
  }

  function startSection(level: number, attributes: Attributes): boolean {
    isExcluded = "data-search-exclude" in attributes;
    if (isExcluded || "data-pagefind-ignore" in attributes) return false;
    if (level === 1 && sections.length === 1 && !section.heading) return true;
    if (!attributes.id) return false;
    section = { anchor: attributes.id, heading: "", level, text: "", names: "" };
    sections.push(section);
    return true;
  }

  new Parser({
    onopentag(tag, attributes) {
      const isHeading = !depth.skipped && /^h[1-6]$/.test(tag) && startSection(Number(tag[1]), attributes);
      const role = isHeading ? "heading" : roleOf(tag, attributes, previousTag, depth.heading > 0);
      previousTag = tag;
      open.push(role);
      depth[role] += 1;
      if (role !== "inline") add(" ");
    },
    ontext: add,
    onclosetag() {
      const role = open.pop() ?? "inline";
      if (role !== "inline") add(" ");
      depth[role] -= 1;
    },
  }).end(html.replace(COLOURED, "$1"));
  return sections.map((one) => ({ ...one, heading: tidy(one.heading), text: tidy(one.text) }));
}

function roleOf(tag: string, attributes: Attributes, previousTag: string, isInHeading: boolean): Role {
  const classes = attributes.class ?? "";
  if ("data-pagefind-ignore" in attributes || "data-search-exclude" in attributes) return "skipped";
  if (SKIPPED_TAGS.has(tag) || SKIPPED_CLASSES.test(classes)) return "skipped";
  // A badge says something of a heading, and is no part of its name.
  if (isInHeading && /\bmq-badge\b/.test(classes)) return "skipped";
  if (tag === "dt" || tag === "summary" || (tag === "td" && previousTag === "tr")) return "name";
  if (NAME_CLASSES.test(classes)) return "name";
  const isLabel = tag === "span" && /\bmq-(?:field|badge|code-title|line\b|stat|filetree)/.test(classes);
  return INLINE_TAGS.has(tag) && !isLabel ? "inline" : "block";
}
