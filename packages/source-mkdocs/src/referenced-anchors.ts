import type { SiteFolder } from "@marquetry/site-model";
import type { MkDocsPage } from "./pages.ts";
import { type SlugOptions, slugify } from "./slugs.ts";

const FENCE = /^[ \t]*(`{3,}|~{3,}).*\n[\s\S]*?^[ \t]*\1[ \t]*$/gm;
const REFERENCE = /\]\[([^\s[\]]+)\]|\[`?([^\s[\]`]+)`?\]\[\]/g;
const SNIPPET = /^-+8<-+ +["']([^"'\n]+)["']/gm;
const HEADING = /^#{1,6}[ \t]+(.+)/gm;
const OWN_ID = /\{:?[ \t]*(?:[^{}\n]*[ \t])?#([^\s{}]+)[^{}\n]*\}/g;
/** Link targets, attribute lists, icons and tags, none of which is in a heading's anchor. */
const UNSEEN = /(?<=\])(?:\([^)]*\)|\[[^\]]*\])|\{[^{}]*\}|:[a-z]+-[\w-]+:|<\/?\w+>/g;

/**
 * The files that hold each anchor which some page names as autorefs does. Pages are drawn one by one, so this
 * looks through their texts beforehand.
 */
export function referencedAnchors(
  folder: SiteFolder,
  pages: MkDocsPage[],
  slugs: SlugOptions = {},
): Record<string, string[]> {
  const quiet = folder.quiet();
  const proseOf = (file: string): string =>
    (quiet.has(file) ? (quiet.readText(file) ?? "") : "").replace(FENCE, "");
  const texts = pages
    .filter(({ from }) => !from)
    .map(({ file }) => ({
      file,
      text: proseOf(file).replace(SNIPPET, (_line, part: string) => proseOf(part)),
    }));
  const named = new Set(
    texts.flatMap(({ text }) => [...text.matchAll(REFERENCE)].map(([, full, short]) => full ?? short)),
  );
  const files = new Map<string, string[]>();
  for (const { file, text } of texts) {
    // `grid[0][1]` is prose, even beside a heading "1".
    for (const anchor of anchorsIn(text, slugs))
      if (named.has(anchor) && /\D/.test(anchor)) files.set(anchor, [...(files.get(anchor) ?? []), file]);
  }
  return Object.fromEntries(files);
}

function anchorsIn(text: string, slugs: SlugOptions): Set<string> {
  const own = [...text.matchAll(OWN_ID)].map(([, id = ""]) => id);
  const made = [...text.matchAll(HEADING)]
    .map(([, words = ""]) => words)
    .filter((words) => words.search(OWN_ID) < 0)
    .map((words) => slugify(words.replace(UNSEEN, ""), slugs));
  return new Set([...own, ...made]);
}
