import type { Plugin } from "@marquetry/core";
import { blog } from "@marquetry/plugin-blog";
import { ownComponents } from "@marquetry/plugin-components";
import { landing } from "@marquetry/plugin-landing";
import { lastUpdated } from "@marquetry/plugin-last-updated";
import { linkPreviews } from "@marquetry/plugin-link-previews";
import { llms } from "@marquetry/plugin-llms";
import { openapi } from "@marquetry/plugin-openapi";
import { pagefind } from "@marquetry/plugin-pagefind";
import { python } from "@marquetry/plugin-python";
import { search } from "@marquetry/plugin-search";
import { sitemap } from "@marquetry/plugin-sitemap";
import { templates } from "@marquetry/plugin-templates";
import { typography } from "@marquetry/plugin-typography";
import { preset } from "@marquetry/preset";
import { docusaurusSource } from "@marquetry/source-docusaurus";
import { juicerSource } from "@marquetry/source-juicer";
import { marqueSource } from "@marquetry/source-marque";
import { bareSource, nativeSource } from "@marquetry/source-marquetry";
import { mdbookSource } from "@marquetry/source-mdbook";
import { mintlifySource } from "@marquetry/source-mintlify";
import { mkdocsSource } from "@marquetry/source-mkdocs";
import { obsidianSource } from "@marquetry/source-obsidian";
import { starlightSource } from "@marquetry/source-starlight";
import { vitePressSource } from "@marquetry/source-vitepress";
import { themes } from "@marquetry/themes/plugin";
import { reportUnreadTool } from "../unread-tools/report.ts";

/** In order of precedence. */
export const BUILT_IN_SOURCES = [
  nativeSource,
  marqueSource,
  juicerSource,
  mkdocsSource,
  vitePressSource,
  mdbookSource,
  docusaurusSource,
  starlightSource,
  mintlifySource,
  obsidianSource,
  bareSource,
];

export function builtInPlugins(): Plugin[] {
  return [
    preset(),
    { name: "sources", sources: BUILT_IN_SOURCES },
    themes(),
    { name: "unread-tools", site: { extend: ({ folder, model }) => reportUnreadTool(folder, model) } },
    ownComponents(),
    templates(),
    typography(),
    landing(),
    blog(),
    openapi(),
    python(),
    lastUpdated(),
    linkPreviews(),
    pagefind(),
    search(),
    sitemap(),
    llms(),
  ];
}
