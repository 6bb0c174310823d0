import { textOf } from "@marquetry/core";
import type { Blog, RenderedPage } from "@marquetry/site-model";
import { plainText } from "@marquetry/source-kit";
import { excerptOf } from "../excerpts/excerpt.ts";

export interface FeedEntry {
  html?: string;
  summary?: string;
}

/** A reader shows the title and the byline in its own way, and runs nothing. */
const NOT_FOR_READERS = "h1, .mq-byline, .mq-heading-anchor, script, button";
const SRCSET_ADDRESS = /(?<=^|,)(\s*)([^\s,]+)/g;

/** A post as a feed holds it, with every address in full. */
export function feedEntryOf(page: RenderedPage, address: string, blog: Blog): FeedEntry {
  const inFull = (written: string): string => URL.parse(written, address)?.href ?? written;
  const rewriter = new HTMLRewriter().on(NOT_FOR_READERS, { element: (element) => void element.remove() });
  for (const name of ["href", "src", "poster", "srcset"]) {
    rewriter.on(`[${name}]`, {
      element(element) {
        const value = element.getAttribute(name) ?? "";
        const isSet = name === "srcset" && !value.includes("data:");
        const set = (): string => value.replace(SRCSET_ADDRESS, (_, space, one) => space + inFull(one));
        element.setAttribute(name, isSet ? set() : inFull(value));
      },
    });
  }
  const opening = excerptOf(page.tree, blog.excerptMarker).filter(({ type }) => type === "paragraph");
  const summary = page.excerpt ? plainText(page.excerpt) : opening.map(textOf).join(" ");
  return {
    html: rewriter.transform(page.content).trim(),
    summary: page.description ?? summary.replace(/\s+/g, " ").trim(),
  };
}
