import { assignHeadingIds, createMarquetry, outlineOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import type { StoredGuide } from "../store/store.ts";
import { indexPath, tagSlug } from "./addresses.ts";
import type { HostPage } from "./shell.ts";

/** Safe mode starts each of an author's ids with this. */
const ID_PREFIX = "user-content-";

const marquetry = createMarquetry([preset()]);

export function guidePage({ title, summary, markup }: StoredGuide): HostPage {
  const document = marquetry.parse(markup, { dialect: "projectpublic", safe: true });
  assignHeadingIds(document.tree);
  const { output } = marquetry.render(document, "html", {
    headingAnchors: true,
    highlight: true,
    codeFrames: true,
    tagUrl,
  });
  const outline = outlineOf(document.tree, { steps: true })
    .filter(({ depth }) => depth > 1)
    .map((entry) => ({ ...entry, id: ID_PREFIX + entry.id }));
  return { title, description: summary, content: output, outline };
}

function tagUrl(tag: string): string | undefined {
  const slug = tagSlug(tag);
  return slug && indexPath(slug);
}
