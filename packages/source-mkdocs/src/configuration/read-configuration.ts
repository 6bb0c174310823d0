import { posix, relative, resolve, sep } from "node:path";
import type { Problem } from "@marquetry/core";
import { diagnose, isRecord, scalarText } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { badConfiguration, type Data, dataOf, folderOf, isPageFile } from "@marquetry/source-kit";
import * as v from "valibot";
import { configurationSchema } from "./schema.ts";
import { readZensicalFile } from "./toml-file.ts";
import { readYamlFile, type YamlFile } from "./yaml-file.ts";

const NAMES = ["mkdocs.yml", "mkdocs.yaml", "zensical.toml"];

export interface Configuration extends v.InferOutput<typeof configurationSchema> {
  /** Undefined if the folder has none, and everything is at its default. */
  file?: string;
  /** The folder of the pages: empty, or ending in a slash. */
  root: string;
  /** The options of a plugin, if it is on. */
  plugin(name: string): Data | undefined;
  /** Reports at the line of a key or a value. */
  report(problem: Problem, text: string): void;
}

export const ownConfiguration = (folder: SiteFolder): string | undefined =>
  NAMES.map((name) => folder.find(name)).find(Boolean);

/** The configuration one level up, if this is the folder of its pages. */
export function configurationAbove(folder: SiteFolder): string | undefined {
  const file = NAMES.map((name) => folder.spellingOf(`../${name}`)).find(Boolean);
  try {
    return file && readConfigurationFile(folder.quiet(), file).root === "" ? file : undefined;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return folder.name === "docs" ? file : undefined;
  }
}

/** Reads `mkdocs.yml` and the files that it inherits from. Throws if they have errors. */
export function readConfiguration(folder: SiteFolder): Configuration {
  return readConfigurationFile(folder, ownConfiguration(folder) ?? configurationAbove(folder));
}

export function readConfigurationFile(folder: SiteFolder, file: string | undefined): Configuration {
  const chain = file === undefined ? [] : readChain(folder, file, []);
  function report(problem: Problem, text: string): void {
    const place = chain.find((one) => one.mentions(text)) ?? chain[0];
    if (place) place.report(problem, text);
    else folder.diagnostics.push(diagnose(problem, "."));
  }

  const merged = chain.map(({ data }) => data).reduceRight(merge, {});
  const values = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
  // This is what `nav` was called before MkDocs 1.0.
  if (Array.isArray(values.pages)) values.nav ??= values.pages;
  const result = v.safeParse(configurationSchema, values);
  if (!result.success) {
    for (const issue of result.issues) {
      const key = String(issue.path?.[0].key);
      const message = `\`${key}\` must be ${issue.message}.`;
      const hint = "Change the value, or remove it to use the default.";
      report({ id: "config-invalid-value", severity: "error", message, hint }, key);
    }
    throw badConfiguration(file ?? "", folder.diagnostics);
  }

  const { plugins, docs_dir = "docs", use_directory_urls } = result.output;
  const plugin = (name: string) => plugins.find((one) => one.name === name)?.options;
  const isAtTop = file === undefined && !folder.quiet().list("docs/").some(isPageFile);
  return {
    ...result.output,
    use_directory_urls: use_directory_urls && !plugin("offline"),
    file,
    root: isAtTop ? "" : folderNamed(folder, file, docs_dir),
    plugin,
    report,
  };
}

/** A folder that the configuration names, as a path from the site's: empty, or ending in a slash. */
export function folderNamed(folder: SiteFolder, configuration: string | undefined, path: string): string {
  const { root } = folder.bounds;
  const inSite = relative(root, resolve(root, folderOf(configuration ?? ""), path));
  return inSite && `${inSite.replaceAll(sep, "/")}/`;
}

/** A file, then its parent, and so on. */
function readChain(folder: SiteFolder, file: string, heirs: string[]): YamlFile[] {
  const own = /\.toml$/i.test(file) ? readZensicalFile(folder, file) : readYamlFile(folder, file);
  const written = scalarText(own.data.inherit);
  if (written === undefined) return [own];
  const parent = posix.join(folderOf(file), written);
  const seen = [...heirs, file];
  if (folder.has(parent) && !seen.includes(parent)) return [own, ...readChain(folder, parent, seen)];

  const message = seen.includes(parent)
    ? `These files inherit from each other: ${[...seen, parent].join(" → ")}.`
    : `\`INHERIT\` names \`${written}\`, which is not a file in this repository.`;
  const hint = "Give the path of the parent configuration, starting at this file's folder.";
  own.report({ id: "config-inherit", severity: "error", message, hint }, "INHERIT");
  throw badConfiguration(file, folder.diagnostics);
}

/** Tables are merged at every depth. A list replaces its parent's. */
export function merge(parent: Data, child: Data): Data {
  const entries = Object.entries(child).map(([key, value]) => [
    key,
    isRecord(value) ? merge(dataOf(parent[key]), value) : value,
  ]);
  return { ...parent, ...Object.fromEntries(entries) };
}
