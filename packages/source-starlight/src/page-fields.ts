import { escapeHtml, isRecord } from "@marquetry/core/kit";
import type { Hero, HeroAction, PageFurniture, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  headTagsWithoutBase,
  listOf,
  type PageHeader,
  pagerLinkOf,
  stringOf,
  updatedOf,
} from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { outlineOf } from "./settings.ts";
import { withoutAlias } from "./source-aliases.ts";

const SPLASH: PageFurniture = { sidebar: false, outline: false, width: "wide" };

/** What a page's front matter says of its hero, and of the things around it. */
export function pageFieldsOf(
  { file, frontmatter }: PageHeader,
  site: Configuration,
  title: string,
): Partial<SitePage> {
  const { hero, editUrl } = frontmatter;
  const pictureAt = (path: unknown): string | undefined =>
    stringOf(path) && withoutAlias(String(path), file, site.root);
  return {
    furniture: { ...furnitureOf(frontmatter, site), ...(frontmatter.template === "splash" && SPLASH) },
    editUrl: editUrl === false ? "" : typeof editUrl === "string" ? editUrl : undefined,
    updated: updatedOf(frontmatter.lastUpdated),
    ...(frontmatter.pagefind === false && { listing: { search: false } }),
    ...(isRecord(hero) && { landing: { hero: heroOf(hero, title, pictureAt) } }),
  };
}

function furnitureOf(frontmatter: Data, { options, astro }: Configuration): PageFurniture {
  const outline = outlineOf(
    frontmatter.tableOfContents ?? (options.tableOfContents === false ? false : undefined),
  );
  // On one line, indented HTML is not taken for code.
  const banner = stringOf(dataOf(frontmatter.banner).content)?.replace(/\s+/g, " ");
  const head = headTagsWithoutBase(listOf(frontmatter.head).map(dataOf), stringOf(astro.base));
  return {
    outline,
    prev: pagerLinkOf(frontmatter.prev, options.pagination !== false),
    next: pagerLinkOf(frontmatter.next, options.pagination !== false),
    ...(banner && { banner: { text: banner, dismissible: false } }),
    ...(head.length > 0 && { head }),
  };
}

function heroOf(hero: Data, pageTitle: string, pictureAt: (path: unknown) => string | undefined): Hero {
  const { file, light, dark, alt, html: written } = dataOf(hero.image);
  const [src, html] = [pictureAt(file ?? light ?? dark), stringOf(written)];
  const picture = src ? { src, dark: light ? pictureAt(dark) : undefined, alt: stringOf(alt) } : undefined;
  // Sites style a picture that is HTML by the class of the box around it.
  return {
    text: stringOf(hero.title) ?? escapeHtml(pageTitle),
    tagline: stringOf(hero.tagline),
    image:
      picture ?? (html ? { html: `<div class="hero-html" style="display: flex">${html}</div>` } : undefined),
    actions: listOf(hero.actions).map(dataOf).flatMap(actionOf),
  };
}

function actionOf({ text, link, icon, variant }: Data): HeroAction[] {
  const [label, href] = [stringOf(text), stringOf(link)];
  if (!label || !href) return [];
  const name = stringOf(icon);
  return [
    {
      label,
      href,
      variant: variant === "secondary" || variant === "minimal" ? variant : "primary",
      icon: name?.startsWith("<") ? undefined : name,
    },
  ];
}
