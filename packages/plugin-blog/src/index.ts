import type { Plugin } from "@marquetry/core";
import { prefetchExcerpts } from "./excerpts/prefetch.ts";
import { collectPost, feedPaths, writeFeeds } from "./feeds/feeds.ts";
import { drawOnPage } from "./pages/draw-on-page.ts";
import { extend } from "./plan/extend.ts";

/** Makes the bylines, lists and feeds of a site's blogs, and the pages of its tags. */
export function blog(): Plugin {
  return {
    name: "blog",
    site: {
      extend,
      prefetch: prefetchExcerpts,
      transform: drawOnPage,
      collect: collectPost,
      emit: writeFeeds,
      outputs: feedPaths,
    },
  };
}
