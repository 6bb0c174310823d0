import type { OwnComponents, SiteFolder, SitePage, SiteSettings } from "@marquetry/site-model";
import { dataOf, programNamed } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";

const VUE = /<(?:script|style)\b|\{\{|<\w[^<>]*\s(?:v-[a-z]|:\w)/;

/** Where a site's Vue components are. Undefined if neither its theme nor its pages use Vue. */
export function componentsOf(
  folder: SiteFolder,
  site: Configuration,
  pages: SitePage[],
  { title, description, lang }: SiteSettings,
): OwnComponents | undefined {
  const textOf = (file: string): string => folder.quiet().readText(file) ?? "";
  const theme = programNamed(folder, `${site.top}.vitepress/theme/index`);
  const globals = theme && /\benhanceApp\b/.test(textOf(theme)) ? [theme] : [];
  const usesVue = ({ file }: SitePage): boolean =>
    folder.derived(file, "uses-vue", () => VUE.test(textOf(file)));
  if (globals.length === 0 && !pages.some(usesVue)) return undefined;
  return {
    framework: "vue",
    globals,
    aliases: { "@theme/": `${site.top}.vitepress/theme`, ...aliasesOf(site) },
    context: { title, description, lang, base: "/", cleanUrls: site.config.cleanUrls === true },
  };
}

/** Vite's `resolve.alias`, as a table or as a list. */
function aliasesOf({ config }: Configuration): Record<string, string> {
  const written = dataOf(dataOf(config.vite).resolve).alias;
  const pairs = Array.isArray(written)
    ? written.map(dataOf).map(({ find, replacement }) => [find, replacement])
    : Object.entries(dataOf(written));
  return Object.fromEntries(
    pairs.flatMap(([name, path]) =>
      typeof name === "string" && typeof path === "string" ? [[name.replace(/\/?$/, "/"), path]] : [],
    ),
  );
}
