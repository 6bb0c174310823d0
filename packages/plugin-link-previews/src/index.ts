import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { fillPreviewCards, type LinkPreviews, PICTURES } from "./cards.ts";

const hooks: SiteHooks<never, LinkPreviews> = {
  async prefetch(context) {
    if (!context.site.settings.link_previews) return undefined;
    // Loading the network's modules takes longer than a small build, and few sites need them.
    return (await import("./gather.ts")).gatherPreviews(context);
  },
  transform({ tree }, previews) {
    if (previews) fillPreviewCards(tree, previews);
  },
  outputs: ({ settings }) => (settings.link_previews ? [`${PICTURES}*`] : []),
};

/** Fills in link cards from the pages that they lead to, in a site whose setting `link_previews` is on. */
export function linkPreviews(): Plugin {
  return { name: "link-previews", site: hooks };
}
