import type { AnchorRule } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";

export const marqueAnchors: AnchorRule = {
  slug(text, heading) {
    const latin = text
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "");
    // The rule leaves nothing of a heading in another script.
    return latin || githubAnchors.slug(text, heading);
  },
  repeated: (slug, repeat) => `${slug}-${repeat + 1}`,
};
