import type { Document } from "@marquetry/core";
import type { RenderedPage } from "@marquetry/site-model";
import { hrefsFrom, outputFileOf, publicUrlOf } from "@marquetry/source-kit";
import { LLMS_FILE } from "./names.ts";
import { writeBlocks } from "./plain/blocks.ts";
import { asText, destination } from "./plain/inlines.ts";
import { publishedSource } from "./published-source.ts";

/** Stands for the top of the site in a page's text, which is published both beside the page and at the top. */
const TOP = "\uE000top\uE000";
const written = new WeakMap<Document, string>();

/** Where a page's Markdown copy is: beside its HTML, under the same name. */
export function markdownUrlOf(url: string): string {
  return `/${outputFileOf(url).replace(/\.html?$/, "")}.md`;
}

/** A page as plain Markdown, with a pointer to the list of all pages. */
export function markdownCopyOf(page: RenderedPage): string {
  if (page.site.settings.markdown_copies === "source" && page.document.source !== undefined)
    return publishedSource(page.document.source, page);
  const pointer = `> For a list of all pages, see [${LLMS_FILE}](${TOP}${LLMS_FILE}).`;
  return placedAt(page.url, `${pointer}\n\n${plainTextOf(page)}\n`, page.site.settings);
}

/** A text of `plainTextOf` for the file at `url`. Its links are full addresses, if the site knows its own. */
export function placedAt(url: string, text: string, settings: RenderedPage["site"]["settings"]): string {
  const top = destination(publicUrlOf("/", settings) ?? hrefsFrom(url, settings.base)("/"));
  return text.replaceAll(TOP, () => top);
}

/** It opens with the page's title. */
export function plainTextOf({ document, tree, url, title, content, site }: RenderedPage): string {
  const known = written.get(document);
  if (known !== undefined) return known;
  const hrefOf = hrefsFrom(url, site.settings.base);
  const top = hrefOf("/");

  function relink(address: string): string {
    const inSite = address.startsWith("#") ? hrefOf(url) + address : address;
    return inSite.startsWith(top) && !inSite.startsWith("//") ? TOP + inSite.slice(top.length) : inSite;
  }

  const heading = /<h1[\s>]/i.test(content) ? "" : `# ${asText(title)}\n\n`;
  const text = (heading + writeBlocks(tree.children, relink)).trim();
  written.set(document, text);
  return text;
}
