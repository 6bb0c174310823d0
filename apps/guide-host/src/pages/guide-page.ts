import { assignHeadingIds, createMarquetry, outlineOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { LRUCache } from "lru-cache";
import type { StoredGuide } from "../store/records.ts";
import { indexPath, tagSlug } from "./addresses.ts";
import type { HostPage } from "./shell.ts";

/** Safe mode starts each of an author's ids with this. */
const ID_PREFIX = "user-content-";
const CACHED_CHARACTERS = 16_000_000;
const RIGHT_TO_LEFT_LETTER = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

const marquetry = createMarquetry([preset()]);

/** The largest guide takes long enough to draw that its readers would hold up everyone else. */
const drawn = new LRUCache<string, HostPage>({
  max: 1000,
  maxSize: CACHED_CHARACTERS,
  sizeCalculation: (page, markup) => page.content.length + markup.length,
});

/** A page follows from its markup alone, so a kept one is never stale. */
export function guidePage(guide: StoredGuide): HostPage {
  const page = drawn.get(guide.markup) ?? draw(guide);
  drawn.set(guide.markup, page);
  return page;
}

function draw({ title, summary, markup }: StoredGuide): HostPage {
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
  return { title, description: summary, dir: directionOf(title + summary), content: output, outline };
}

/** The markup has no key for a language. Most letters decide, since a title often starts with a Latin name. */
function directionOf(text: string): "ltr" | "rtl" {
  const letters = text.match(/\p{L}/gu) ?? [];
  const rightToLeft = letters.filter((letter) => RIGHT_TO_LEFT_LETTER.test(letter));
  return rightToLeft.length > letters.length / 2 ? "rtl" : "ltr";
}

function tagUrl(tag: string): string | undefined {
  const slug = tagSlug(tag);
  return slug && indexPath(slug);
}
