import type { AnchorRule } from "@marquetry/core";
import { githubAnchors, headingWords, plainAnchors } from "@marquetry/core/kit";

/** Astro names a heading once it is HTML: with smart dashes and footnote numbers, and without pictures. */
export const starlightAnchors: AnchorRule = {
  slug(_text, heading, footnote) {
    const prose = (text: string) => text.replace(/-{2,}/g, "—");
    const words = headingWords(heading, {
      pictures: false,
      shorthands: { name: "written" },
      prose,
      footnote,
    });
    // Astro keeps a space at either end, such as the one beside a picture.
    return plainAnchors.slug(words.replaceAll(" ", "-"), heading);
  },
  repeated: githubAnchors.repeated,
  earlier: plainAnchors,
};
