import { posix } from "node:path";
import type { Block, Document, Inline } from "@marquetry/core";
import { isRecord, rewriteAddresses } from "@marquetry/core/kit";
import type { SiteModel, SitePage } from "@marquetry/site-model";
import {
  component,
  type Data,
  dataOf,
  folderOf,
  listOf,
  paragraph,
  stringOf,
  titleHeading,
  words,
} from "@marquetry/source-kit";

const TOP = "_top";
/** What projects usually call their `src` folder. */
const SOURCES_ALIAS = /^(?:[~@]\/|\/?src\/|@(?=assets\/))/;

/** Opens the page with its title, or with its hero. */
export function completePage({ tree, frontmatter }: Document, page: SitePage, site: SiteModel): void {
  const { hero } = frontmatter;
  tree.children.unshift(isRecord(hero) ? heroOf(hero, page.title) : titleHeading(words(page.title), TOP));
  rewriteAddresses(tree, (address, file = page.file) => {
    if (!SOURCES_ALIAS.test(address)) return address;
    const target = posix.join(site.links.root, "../..", address.replace(SOURCES_ALIAS, ""));
    // Both may start with `..`, so they are compared from a folder that is deep enough.
    return posix.relative(posix.join("/a/b/c", folderOf(file)), posix.join("/a/b/c", target));
  });
}

function heroOf(hero: Data, pageTitle: string): Block {
  const title = stringOf(hero.title);
  const tagline = stringOf(hero.tagline);
  const buttons = listOf(hero.actions).map(dataOf).map(buttonOf);
  return component("hero", {}, [
    ...imageOf(dataOf(hero.image)),
    titleHeading(title ? htmlOf(title) : words(pageTitle), TOP),
    ...(tagline ? [paragraph(htmlOf(tagline))] : []),
    ...(buttons.length > 0
      ? [
          component(
            "actions",
            {},
            buttons.map((button) => paragraph([button])),
          ),
        ]
      : []),
  ]);
}

/** Starlight takes a hero's title and tagline as HTML. */
function htmlOf(value: string): Inline[] {
  return value.split(/(<\/?[a-z][^<>]*>|&#?\w+;)/i).flatMap((part, index): Inline[] => {
    if (part === "") return [];
    return index % 2 === 1 ? [{ type: "html", value: part }] : words(part);
  });
}

function imageOf(image: Data): Block[] {
  const url = stringOf(image.file ?? image.light ?? image.dark);
  if (url) return [paragraph([{ type: "image", url, alt: stringOf(image.alt) ?? "", title: null }])];
  const value = stringOf(image.html);
  return value ? [{ type: "html", value }] : [];
}

function buttonOf({ text, link, variant = "primary" }: Data): Inline {
  const props = { href: stringOf(link) ?? "", variant: variant === "primary" ? "primary" : "secondary" };
  return { type: "inlineComponent", name: "button", props, children: words(stringOf(text) ?? "") };
}
