import type { Block } from "@marquetry/core";
import type { PrefetchContext } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";
import { blogOf } from "../memberships.ts";
import type { PlannedPage } from "../plan/lists.ts";
import { excerptOf, minutesToRead } from "./excerpt.ts";

/** By the post's file. */
export type Excerpts = Record<string, { blocks: Block[]; minutes: number }>;

/** Reads each post that one of the pages lists, once. A page's own thread reads no other page. */
export async function prefetchExcerpts({ site, pages, treeOf }: PrefetchContext): Promise<Excerpts> {
  const files = pages.flatMap(({ list }: PlannedPage) => (list?.kind === "posts" ? list.posts : []));
  const excerpts: Excerpts = {};
  for (const file of new Set(files)) {
    const post = editionsOf(site).pageNamed(file);
    const tree = post && treeOf(post);
    if (!tree) continue;
    excerpts[file] = {
      blocks: excerptOf(tree, blogOf(post, site)?.excerptMarker),
      minutes: minutesToRead(tree),
    };
  }
  return excerpts;
}
