import { decodeHTML } from "entities/decode";
import { endOf, tagOf } from "./tags.ts";

export interface Section {
  anchor: string;
  heading: string;
  /** 0 for the top of the page, whose heading is the page's own, if it has one. */
  level: number;
  text: string;
  /** The part of `text` that names things: fields, terms, steps, folds and the first cells of rows. */
  names: string;
}

/** Colours are most of the elements on a page with code. */
const COLOURED = /<span class="token [^"]*">([^<]*)<\/span>/g;
const MARKUP = /<\/?[a-zA-Z][^<>"]*(?:"[^"]*"[^<>"]*)*>|<!--/g;

function tidy(html: string): string {
  const text = html.includes("&") ? decodeHTML(html) : html;
  return text.replace(/[\n\t\r][ \n\t\r]*| [ \n\t\r]+/g, " ").trim();
}

/**
 * The text of a page's content, cut at each heading that can be linked to.
 * It scans tags and builds no tree: with a whole HTML parser, this step cost a fifth of a build.
 */
export function sectionsOf(content: string): Section[] {
  const html = content.replace(COLOURED, "$1");
  let section: Section = { anchor: "", heading: "", level: 0, text: "", names: "" };
  const sections = [section];
  let [at, headingEnd, nameEnd, previous] = [0, -1, -1, ""];
  /** A marked heading takes its text with it, up to the next heading. */
  let isExcluded = false;

  function add(text: string): void {
    if (isExcluded) return;
    if (at <= headingEnd) section.heading += text;
    else section.text += text;
    if (at <= nameEnd) section.names += text;
  }

  for (;;) {
    MARKUP.lastIndex = at;
    const match = MARKUP.exec(html);
    if (match?.index !== at) add(html.slice(at, match?.index));
    if (!match) break;
    at = MARKUP.lastIndex;
    if (match[0] === "<!--") {
      at = html.indexOf("-->", at) + 3;
      if (at < 3) break;
      continue;
    }
    const tag = tagOf(match[0]);
    if (tag.role === "inline") continue;
    add(" ");
    // A badge says something of a heading, and is no part of its name.
    if (tag.role === "skipped" || (tag.role === "badge" && at <= headingEnd)) at = endOf(tag, html, at);
    else if (tag.role === "name" || (tag.name === "td" && previous === "tr")) {
      section.names += " ";
      nameEnd = endOf(tag, html, at);
    } else if (tag.role === "heading") {
      isExcluded = tag.excludes;
      const level = Number(tag.name[1]);
      const isTitle = level === 1 && sections.length === 1 && !section.heading;
      if (isExcluded || !(isTitle || tag.id)) continue;
      headingEnd = endOf(tag, html, at);
      if (isTitle) continue;
      section = { anchor: tag.id ?? "", heading: "", level, text: "", names: "" };
      sections.push(section);
    }
    previous = tag.name;
  }
  return sections.map((one) => ({
    ...one,
    heading: tidy(one.heading),
    text: tidy(one.text),
    names: tidy(one.names),
  }));
}
