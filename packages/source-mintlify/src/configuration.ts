import { posix } from "node:path";
import { isRecord } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  badConfiguration,
  type Data,
  dataOf,
  fittingSettings,
  folderOf,
  labelFromName,
  listOf,
  readDataFile,
  reportAtLine,
  withUsualKeys,
} from "@marquetry/source-kit";
import { furnitureOf, headOf } from "./furniture.ts";

/** Other programs have a `docs.json` too, but without navigation. */
export function findConfiguration(folder: SiteFolder): string | undefined {
  const file = folder.find("docs.json");
  const text = file && folder.quiet().readText(file);
  return /"navigation"\s*:|mintlify\.com\/docs\.json/i.test(text ?? "") ? file : folder.find("mint.json");
}

/** The configuration, with each `$ref` replaced by the file that it names. */
export function readConfiguration(folder: SiteFolder, file: string): Data {
  const files = new Map<string, unknown>();

  function read(path: string): unknown {
    if (!files.has(path)) {
      // A file that is still being read stands for nothing, which ends a cycle.
      files.set(path, undefined);
      files.set(path, resolved(readDataFile(folder, path), path));
    }
    return files.get(path);
  }

  function resolved(value: unknown, path: string): unknown {
    if (Array.isArray(value)) return value.flatMap((item) => resolved(item, path) ?? []);
    if (!isRecord(value)) return value;
    const { $ref: reference, ...own } = withUsualKeys(value);
    const siblings = Object.fromEntries(
      Object.entries(own).map(([key, inner]) => [key, resolved(inner, path)]),
    );
    if (typeof reference !== "string") return siblings;
    const target = posix.join(folderOf(path), reference);
    const content = folder.has(target) ? read(target) : undefined;
    if (content === undefined) {
      reportAtLine(folder, path, (line) => line.includes(reference), {
        id: "config-missing-file",
        message: `\`${reference}\` is missing, cannot be read or refers back to this file, so it is left out.`,
        hint: "Give `$ref` the path of a JSON file, from the file that names it.",
      });
    }
    return isRecord(content) ? { ...content, ...siblings } : content;
  }

  const config = read(file);
  if (!isRecord(config)) throw badConfiguration(file, folder.diagnostics);
  return config;
}

export function settingsOf(config: Data, folder: SiteFolder): SiteSettings {
  const picture = (value: unknown): unknown => (isRecord(value) ? (value.light ?? value.dark) : value);
  const navbar = dataOf(config.navbar);
  const links = [
    navbar.primary,
    ...listOf(navbar.links),
    config.topbarCtaButton,
    ...listOf(config.topbarLinks),
  ];
  const socials = dataOf(dataOf(config.footer).socials ?? config.footerSocials);
  const addresses = [...links.map(dataOf).map(({ href, url }) => href ?? url), socials.github];
  const { canonical } = dataOf(dataOf(config.seo).metatags);
  return fittingSettings({
    title: config.name ?? labelFromName(folder.name),
    description: config.description,
    // A path in it is that of a proxy in front of the site, and no part of its links.
    url: /^https?:\/\/[^/]+\/?$/.test(String(canonical)) ? canonical : undefined,
    logo: picture(config.logo),
    logo_dark: dataOf(config.logo).light && dataOf(config.logo).dark,
    show_title: config.logo === undefined ? undefined : false,
    color: dataOf(config.colors).primary,
    color_dark: dataOf(config.colors).light,
    ...furnitureOf(config),
    head: headOf(config),
    variables: config.variables,
    variables_in_code: config.variables && true,
    breadcrumbs: dataOf(config.styling).eyebrows === "breadcrumbs",
    last_updated: dataOf(config.metadata).timestamp ?? dataOf(config.feedback).timestamp,
    favicon: picture(config.favicon),
    repo: addresses.find((address) => /^https:\/\/github\.com\/.+\/./.test(String(address))),
    // That repository is usually the product's, and need not hold the pages.
    edit_url: false,
  });
}
