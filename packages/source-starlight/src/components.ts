import type { OwnComponents, SiteFolder } from "@marquetry/site-model";
import { stringOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { labelsOf } from "./words.ts";

/** What a site's components are told. Only MDX can use one, so a site with none has no need of them. */
export function componentsOf(
  folder: SiteFolder,
  site: Configuration,
  files: string[],
): OwnComponents | undefined {
  if (!files.some((file) => /\.mdx$/i.test(file))) return undefined;
  const { locales, sources, project, astro, options } = site;
  const labels = locales.map(({ lang = "en" }) => [lang, labelsOf(folder.quiet(), sources, lang)]);
  return {
    framework: "astro",
    aliases: { "/src/": `${project}src` },
    context: {
      sources,
      site: stringOf(astro.site),
      title: stringOf(options.title),
      lang: locales[0].lang ?? "en",
      locales: locales.map(({ prefix }) => prefix.slice(0, -1)).filter(Boolean),
      labels: Object.fromEntries(labels),
    },
  };
}
