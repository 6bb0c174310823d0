import type { Document, PropValue } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Hero, MovedPage } from "@marquetry/site-model";
import { featureCards, htmlText, NOT_FOUND_URL } from "@marquetry/source-kit";
import { slug } from "github-slugger";
import { DOCS } from "../configuration.ts";

/** What names a page in the sidebar. */
export const slugOf = ({ url }: MovedPage): string => url.slice(1, -1) || "index";

/** Says in Starlight's keys what the model says of a page. */
export function finishPage({ frontmatter, tree }: Document, page: MovedPage): void {
  const { furniture = {}, listing = {} } = page.source;
  frontmatter.title = String(frontmatter.title);
  if (frontmatter.description !== undefined) frontmatter.description = String(frontmatter.description);
  if (page.url !== NOT_FOUND_URL && slugOf(page) !== slugByPath(page.file ?? ""))
    frontmatter.slug = slugOf(page);
  if (page.landing || furniture.sidebar === false) frontmatter.template = "splash";
  else if (furniture.outline === false) frontmatter.tableOfContents = false;
  if (listing.search === false) frontmatter.pagefind = false;
  if (listing.index === false)
    frontmatter.head = [{ tag: "meta", attrs: { name: "robots", content: "noindex" } }];
  if (page.landing?.hero) frontmatter.hero = heroOf(page.landing.hero);
  tree.children.unshift(...featureCards(page.landing?.features));
}

function slugByPath(file: string): string {
  const segments = file.slice(DOCS.length, -".mdx".length).split("/");
  return segments
    .map((segment) => slug(segment))
    .join("/")
    .replace(/\/index$/, "");
}

function heroOf({ name, text, tagline, image, actions = [] }: Hero): PropValue {
  const [title, ...lines] = [name, text, tagline].filter((html) => htmlText(html));
  const picture = image && {
    html:
      "html" in image
        ? image.html
        : `<img src="${escapeHtml(image.src)}" alt="${escapeHtml(image.alt ?? "")}">`,
  };
  const links = actions.map(({ label, href, variant }) => ({
    text: label,
    link: href,
    ...(variant && { variant }),
  }));
  return {
    ...(title && { title }),
    ...(lines.length > 0 && { tagline: lines.join("<br>") }),
    ...(picture && { image: picture }),
    ...(links.length > 0 && { actions: links }),
  };
}
