// Reads the folders of Binder, a made-up tool. Its `binder.json` names the site and the folder of its pages.
import type { Plugin } from "@marquetry/core";
import type { SiteDescription, SiteFolder } from "@marquetry/site-model";
import { isPageFile, navigationFromTree, readPageHeaders, withoutPageExtension } from "@marquetry/source-kit";

interface Configuration {
  name: string;
  sheets: string;
  moved?: Record<string, string>;
}

function describe(folder: SiteFolder): SiteDescription {
  const { name, sheets, moved = {} }: Configuration = JSON.parse(folder.readText("binder.json") ?? "");
  const headers = readPageHeaders(folder, folder.list(sheets).filter(isPageFile));
  const pages = headers.map(({ file, heading, frontmatter }) => {
    const path = withoutPageExtension(file.slice(sheets.length));
    const url = path === "index" ? "/" : `/${path}.html`;
    return { file, url, title: heading ?? path, order: Number(frontmatter.rank) || undefined };
  });
  return {
    pages,
    settings: { title: name },
    navigation: navigationFromTree(pages, sheets),
    redirects: Object.entries(moved).map(([from, to]) => ({ from, to })),
  };
}

export default {
  name: "binder",
  sources: [{ name: "binder", detect: (folder) => folder.has("binder.json"), describe }],
} satisfies Plugin;
