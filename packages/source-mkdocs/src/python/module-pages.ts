import { posix } from "node:path";
import { prefixLines, writeYaml } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, folderOf, isWithinReach, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf, toggleOf } from "../configuration/values.ts";
import { type MkDocsPage, urlOf } from "../pages.ts";
import { recipeOf } from "./recipe.ts";

/** The pages that api-autonav and gen-files make, one for each module. */
export interface ModulePages {
  pages: MkDocsPage[];
  /** The folders that hold their packages. */
  roots: string[];
  /** api-autonav's entry in the navigation. */
  section?: { label: string; target: string };
}

interface Module {
  file: string;
  names: string[];
  root: string;
}

const isPrivate = ({ names }: Module): boolean => names.some((name) => name.startsWith("_"));

/** The modules at or below a path. `root` is where their names start, unless that is inside a package. */
function modulesAt(folder: SiteFolder, path: string, start: string): Module[] {
  if (!isWithinReach(folder, path)) return [];
  let root = start;
  while (folder.has(posix.join(root, "__init__.py"))) root = posix.join(root, "..");
  const files = path.endsWith(".py")
    ? [path].filter((file) => folder.has(file))
    : folder.quiet().list(folderOf(posix.join(path, "x")));
  const from = (file: string) => posix.join(folder.bounds.root.replaceAll("\\", "/"), file);
  return files
    .filter((file) => file.endsWith(".py") && !file.endsWith("__main__.py"))
    .map((file) => ({
      file,
      root,
      names: posix
        .relative(from(root), from(file))
        .replace(/(?:\/__init__)?\.py$/, "")
        .split("/"),
    }))
    .filter(({ names }) => names.every((name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)));
}

function pageOf({ names }: Module, path: string, site: Configuration, options?: Data): MkDocsPage {
  const below = options ? prefixLines(writeYaml(JSON.parse(JSON.stringify({ options }))), "    ") : "";
  const generated = `::: ${names.join(".")}\n${below}`;
  const title = names.at(-1) ?? "";
  return {
    file: site.root + path,
    path,
    url: urlOf(path, site),
    title,
    frontmatter: {},
    editUrl: "",
    generated,
  };
}

function matches(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern).test(name);
  } catch {
    return false;
  }
}

function addAutonav(result: ModulePages, folder: SiteFolder, site: Configuration, settings: Data): void {
  const output = stringOf(settings.api_root_uri) ?? "reference";
  result.section = {
    label: stringOf(settings.nav_section_title) ?? "API Reference",
    target: posix.join(output, "/"),
  };
  const isExcluded = (name: string) =>
    textsOf(settings.exclude ?? []).some((rule) =>
      rule.startsWith("re:") ? matches(rule.slice(3), name) : `${name}.`.startsWith(`${rule}.`),
    );
  for (const written of textsOf(settings.modules ?? [])) {
    const path = posix.join(folderOf(site.file ?? ""), written);
    const modules = modulesAt(folder, path, posix.join(path, ".."));
    if (modules.length === 0) {
      const message = `\`modules\` names \`${written}\`, which holds no Python in this repository.`;
      site.report(
        { id: "config-invalid-value", message, hint: "Give its path from the folder of the configuration." },
        written,
      );
    }
    for (const module of modules) {
      const name = module.names.join(".");
      if (isExcluded(name) || (isPrivate(module) && toggleOf(settings.exclude_private ?? true))) continue;
      const own = Object.entries(dataOf(settings.module_options)).filter(([pattern]) =>
        matches(`^(?:${pattern})`, name),
      );
      const options = Object.assign(
        { heading_level: 1, show_root_heading: true },
        ...own.map(([, value]) => dataOf(value)),
      );
      const stem = module.names.join("/");
      const page = module.file.endsWith("__init__.py")
        ? `${stem}/index`
        : stem.replace(/(?<=^|\/)index$/, "index_py");
      result.pages.push(pageOf(module, posix.join(output, `${page}.md`), site, options));
      result.roots.push(module.root);
    }
  }
}

function addRecipe(result: ModulePages, folder: SiteFolder, site: Configuration, script: string): void {
  const beside = (path: string) => posix.join(folderOf(site.file ?? ""), path);
  const recipe = recipeOf(folder.quiet().readText(beside(script)) ?? "", script);
  if (!recipe) return;
  const modules = modulesAt(folder, beside(recipe.scanned), beside(recipe.start));
  for (const module of modules.filter((one) => !(recipe.skipsPrivate && isPrivate(one)))) {
    const file = posix.relative(beside(recipe.start), module.file);
    const path = posix.join(recipe.output, file.replace(/__init__\.py$/, "index.py").replace(/\.py$/, ".md"));
    if (path.startsWith("..")) continue;
    result.pages.push(pageOf(module, path, site));
    result.roots.push(module.root);
  }
  if (modules.length === 0) return;
  const message = `\`${script}\` is not run. Like the usual script, Marquetry makes a page in \`${recipe.output}\` for each module.`;
  site.report(
    {
      id: "python-script-imitated",
      severity: "info",
      message,
      hint: "Whatever else the script does is missing.",
    },
    script,
  );
}

/** A page that is written by hand wins. */
export function modulePagesOf(folder: SiteFolder, site: Configuration): ModulePages {
  const result: ModulePages = { pages: [], roots: [] };
  const autonav = site.plugin("api-autonav");
  if (autonav) addAutonav(result, folder, site, autonav);
  const scripts = site.plugin("mkdocstrings") ? textsOf(site.plugin("gen-files")?.scripts ?? []) : [];
  for (const script of scripts) addRecipe(result, folder, site, script);
  const byFile = new Map(result.pages.map((page) => [page.file, page]));
  const pages = [...byFile.values()].filter(({ file }) => !folder.has(file));
  return { ...result, pages, roots: [...new Set(result.roots)] };
}
