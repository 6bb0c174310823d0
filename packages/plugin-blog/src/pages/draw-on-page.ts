import type { ParsedPage } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { minutesToRead } from "../excerpts/excerpt.ts";
import type { Excerpts } from "../excerpts/prefetch.ts";
import { blogOf, tagIndexOf } from "../memberships.ts";
import type { PlannedPage } from "../plan/lists.ts";
import { authorRows, factsLine, tagRows } from "./byline.ts";
import { drawList } from "./lists.ts";
import { box } from "./nodes.ts";
import { drawListings } from "./tag-listing.ts";

const STYLES = new URL("../../assets/blog.css", import.meta.url);

/** Adds to a page its byline, its tags or its list. */
export function drawOnPage(page: ParsedPage & PlannedPage, fetched: unknown): void {
  const { site, tree, marquetry, list } = page;
  drawListings(tree, page.file, site);
  const isPost = blogOf(page, site) !== undefined;
  if (!list && !isPost && !tagIndexOf(page, site)) return;
  const editions = editionsOf(site);
  const settings = editions.settingsOf(editions.of(page));
  const voice = { site, words: wordsFor(settings), lang: page.lang ?? settings.lang };
  page.addAsset({ file: STYLES });

  if (isPost) {
    const facts = factsLine(page, minutesToRead(tree), voice);
    const byline = box("mq-byline", [...facts, ...authorRows(page, voice), ...tagRows(page, voice)]);
    const title = tree.children.findIndex((block) => block.type === "heading" && block.depth === 1);
    tree.children.splice(title + 1, 0, byline);
  } else if (list) {
    tree.children.push(...drawList(list, { ...voice, marquetry, excerpts: (fetched ?? {}) as Excerpts }));
  } else {
    tree.children.push(box("mq-page-tags", tagRows(page, voice)));
  }
}
