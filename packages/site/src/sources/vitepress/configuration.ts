import { posix } from "node:path";
import { diagnose } from "@marquetry/core";
import * as v from "valibot";
import { type SiteSettings, settingsSchema } from "../../config/settings.ts";
import type { SiteFolder } from "../../folder/site-folder.ts";
import { type Literal, ProgramLiterals } from "../shared/program-literals.ts";

export type Fields = Record<string, Literal | undefined>;

export interface Configuration {
  file?: string;
  /** The folder of the pages: empty, or ending in a slash. */
  root: string;
  settings: SiteSettings;
  /** Its `themeConfig`. */
  theme: Fields;
  rewrites: Fields;
  /** Globs of Markdown files that are not pages. */
  excluded: string[];
}

const FILES = ["", "docs/"].flatMap((folder) =>
  ["config", "config/index"].flatMap((name) =>
    ["ts", "mts", "js", "mjs"].map((extension) => `${folder}.vitepress/${name}.${extension}`),
  ),
);

export function findConfiguration(folder: SiteFolder): string | undefined {
  return FILES.find((file) => folder.has(file));
}

export function fieldsOf(value: Literal | undefined): Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}

export function listOf(value: Literal | undefined): Literal[] {
  return Array.isArray(value) ? value : [];
}

export function readConfiguration(folder: SiteFolder): Configuration {
  const file = findConfiguration(folder);
  if (file === undefined) return { root: "", settings: {}, theme: {}, rewrites: {}, excluded: [] };
  const text = folder.readText(file) ?? "";
  const program = new ProgramLiterals(text);
  const shared = fieldsOf(program.exported() ?? program.argumentOf("defineConfig"));
  const main = fieldsOf(fieldsOf(shared.locales).root);
  const site = { ...shared, ...main };
  const theme = { ...fieldsOf(shared.themeConfig), ...fieldsOf(main.themeConfig) };

  const note = (message: string, hint: string): void => {
    folder.diagnostics.push(diagnose({ id: "config-not-run", severity: "info", message, hint }, file));
  };
  if (theme.sidebar === undefined && /\bsidebar\b/.test(text))
    note(
      "The sidebar is computed or imported, so the menu follows the folders.",
      "Write it out in this file.",
    );
  else if (program.leftOut > 0)
    note("Some entries are computed or imported, and are left out.", "Write them out in this file.");
  if (site.rewrites === undefined && /\brewrites\b/.test(text))
    note(
      "`rewrites` is computed, so pages are at the paths of their files.",
      "Write it as a table of patterns.",
    );

  const project = file.slice(0, file.indexOf(".vitepress/"));
  const sources = posix.join(project, typeof site.srcDir === "string" ? site.srcDir : ".", "/");
  if (/^(?:\.\.)?\//.test(sources))
    note("`srcDir` is outside this folder, so it is not read.", "Build the folder that holds both.");
  return {
    file,
    root: /^\.{0,2}\//.test(sources) ? "" : sources,
    settings: settingsOf(site, theme),
    theme,
    rewrites: fieldsOf(site.rewrites),
    excluded: listOf(site.srcExclude).map(String),
  };
}

function settingsOf(site: Fields, theme: Fields): SiteSettings {
  const logo = fieldsOf(theme.logo);
  const links = listOf(site.head).map((tag) => fieldsOf(listOf(tag)[1]));
  const repository = listOf(theme.socialLinks)
    .map(fieldsOf)
    .find(({ icon }) => icon === "github" || icon === "gitlab");
  const base = typeof site.base === "string" && site.base.startsWith("/") ? site.base : "/";
  const favicon = links.find(({ rel }) => rel === "icon")?.href;
  const written = {
    title: site.title,
    description: site.description,
    lang: site.lang,
    // Without a base, links are relative and the site works under any path.
    base: base === "/" ? undefined : base,
    url: fieldsOf(site.sitemap).hostname,
    logo: logo.src ?? logo.light ?? theme.logo,
    favicon:
      typeof favicon === "string" && favicon.startsWith(base) ? favicon.slice(base.length - 1) : favicon,
    repo: repository?.link,
  };
  // One value that we cannot use does not spoil the others.
  const valid = Object.entries(written).flatMap(([key, value]) => {
    const { success, output } = v.safeParse(settingsSchema, { [key]: value });
    return success && value !== undefined ? Object.entries(output) : [];
  });
  return Object.fromEntries(valid);
}
