import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { smarten } from "./smarten.ts";

const hooks: SiteHooks = {
  transform({ site, tree, document }) {
    if (site.settings.smart_punctuation) smarten(tree, document.source);
  },
};

/** Draws curly quotes, dashes and ellipses in a site whose setting `smart_punctuation` is on. */
export function typography(): Plugin {
  return { name: "typography", site: hooks };
}
