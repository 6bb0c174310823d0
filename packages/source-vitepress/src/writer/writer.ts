import type { Dialect } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import type { AddressToSpell, ProjectWriter, RoutedModel } from "@marquetry/site-model";
import { asAddress, hrefBetween, outputFileOf, pathBetween } from "@marquetry/source-kit";
import { configure } from "./configuration.ts";
import { DOCS, PARTIALS, STATIC } from "./folders.ts";
import { frontMatterOf } from "./front-matter.ts";
import { guardAddresses } from "./guard-addresses.ts";
import { leaveTitleToHero } from "./hero.ts";

/** Writes a project for VitePress's default theme. A page's path alone makes its URL there. */
export function vitePressWriter(site: RoutedModel): ProjectWriter {
  /** The addresses that VitePress must leave as they are, since it would take them for those of pages. */
  const verbatim = new Set<string>();
  let hasUncheckedLinks = false;

  function spell({ from, to, as }: AddressToSpell): string {
    if (to.kind === "page" && to.file && as !== "html")
      return pathBetween(from.file, to.file).replace(/^(?!\.\.\/)/, "./");
    // Vite finds a picture in `public/` by its URL, and puts the base before it.
    if (to.kind === "file" && (as === "image" || as === "html")) return to.url;
    const address = hrefBetween(from.url, to.url);
    if (as === "link") verbatim.add(asAddress(address));
    hasUncheckedLinks ||= as === "prop";
    return address;
  }

  return {
    label: "VitePress",
    dialect: dialectWithoutComponents(),
    title: "heading",
    keeps: [
      "header",
      "social",
      "copyright",
      "logo",
      "favicon",
      "color",
      "head",
      "stylesheets",
      "landing",
      "versions",
      "languages",
    ],
    reservedKeys: site.source === "vitepress" ? [] : ["navbar", "aside", "footer", "editLink", "lastUpdated"],

    placePage({ source, urlPath }) {
      const isFolder = source.url.endsWith("/") && !/(?:^|\/)index$/.test(urlPath);
      // Brackets would make a dynamic route, and VitePress passes over these folders.
      const path = (isFolder ? `${urlPath}/index` : urlPath)
        .replace(/[[\]]/g, "")
        .replace(/(?<=^|\/)(?:dist|node_modules)(?=\/)|^public(?=\/)/g, "$&-pages");
      return { file: `${DOCS}${path}.md`, url: `/${path}.html`.replace(/\/index\.html$/, "/") };
    },
    placeFile: (url) => STATIC + outputFileOf(url),
    placePartial(path, page) {
      const file = `${PARTIALS}${path}.md`;
      return { file, src: pathBetween(page.file ?? DOCS, file) };
    },
    spell,
    finishPage(document, page, note) {
      // Even a page of VitePress's own is written anew, since its Vue program stays behind.
      document.dialect = undefined;
      Object.assign(document.frontmatter, frontMatterOf(page));
      if (page.landing?.hero) leaveTitleToHero(document.tree, page.landing.hero);
      guardAddresses(document.tree, { site, verbatim, note });
    },
    configure: (project) => configure(project, hasUncheckedLinks),
  };
}

/** The new project has none of the site's own components, and Vue hides the content of one that it lacks. */
function dialectWithoutComponents(): string | Dialect {
  const dialect = preset().dialects?.find(({ name }) => name === "vitepress");
  return dialect
    ? { ...dialect, syntaxes: { ...dialect.syntaxes, vitepress: { ownComponents: false } } }
    : "vitepress";
}
