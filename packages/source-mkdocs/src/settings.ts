import { scalarText } from "@marquetry/core/kit";
import type { SiteFile, SiteFolder } from "@marquetry/site-model";
import { type SiteSettings, settingsSchema } from "@marquetry/site-model";
import { folderOf, isExternal } from "@marquetry/source-kit";
import * as v from "valibot";
import { type Configuration, folderNamed } from "./configuration/read-configuration.ts";
import { stemOf, titleFromName } from "./pages.ts";

const DEFAULT_EDIT_URIS = new Map([
  ["github.com", "edit/master/docs/"],
  ["gitlab.com", "edit/master/docs/"],
  ["bitbucket.org", "src/default/docs/"],
]);

/** Where the themes look for a favicon that the configuration does not name. */
const USUAL_FAVICONS = ["assets/images/favicon.png", "img/favicon.ico"];

/** The settings, and the pictures that they name in the theme's `custom_dir`. */
export function settingsOf(
  folder: SiteFolder,
  site: Configuration,
): { settings: SiteSettings; pictures: SiteFile[] } {
  const { theme } = site;
  const overrides = scalarText(theme.custom_dir);
  const folders = [site.root, ...(overrides ? [folderNamed(folder, site.file, overrides)] : [])];
  const pictures: SiteFile[] = [];

  function find(path: string): string | undefined {
    const file = folders.map((start) => start + path).find((candidate) => folder.has(candidate));
    if (file && file !== site.root + path) pictures.push({ file, url: `/${path}` });
    return file;
  }
  function picture(key: "logo" | "favicon"): string | undefined {
    const written = scalarText(theme[key]);
    if (!written || /^https?:/i.test(written)) return written;
    const file = written.includes("..") ? undefined : find(written.replace(/^\.?\//, ""));
    const message = `The theme's \`${key}\`, \`${written}\`, is not a file of the site.`;
    const hint = "Give the picture's path from the folder of the pages.";
    if (!file) site.report({ id: "config-missing-file", message, hint }, written);
    return file;
  }

  const language = scalarText(theme.language ?? theme.locale)?.replaceAll("_", "-");
  const settings = {
    title: site.site_name ?? titleFromName(folder.name),
    description: site.site_description,
    repo: site.repo_url || undefined,
    // Each page has its own.
    edit_url: false,
    logo: picture("logo"),
    favicon: picture("favicon") ?? USUAL_FAVICONS.map(find).find(Boolean),
    url: ifValid("url", site.site_url),
    lang: ifValid("lang", language),
    dir: ifValid("dir", theme.direction),
  };
  if (site.site_url && !settings.url) {
    const message = "`site_url` is not a full address, so the site has no sitemap or canonical links.";
    const hint = "Write it as in `https://example.com/manual/`.";
    site.report({ id: "config-invalid-value", message, hint }, "site_url");
  }
  return { settings, pictures };
}

function ifValid<Key extends "url" | "lang" | "dir">(key: Key, value: unknown): SiteSettings[Key] {
  const result = v.safeParse(settingsSchema, { [key]: value });
  return result.success ? result.output[key] : undefined;
}

/** Where the page at a path from `docs_dir` is edited. */
export function editUrlOf(path: string, site: Configuration): string | undefined {
  const repo = URL.canParse(site.repo_url ?? "") ? site.repo_url : undefined;
  const uri = site.edit_uri ?? (repo && DEFAULT_EDIT_URIS.get(new URL(repo).hostname));
  const template = site.edit_uri_template ?? (uri ? uri.replace(/\/?$/, "/{path}") : "");
  if (!template) return undefined;
  const address = template.replace(/\{path(_noext)?(!q)?\}/g, (_field, bare, quoted) => {
    const encoded = encodeURIComponent(bare ? folderOf(path) + stemOf(path) : path);
    return quoted ? encoded : encoded.replaceAll("%2F", "/");
  });
  if (isExternal(address)) return address;
  if (!repo) return undefined;
  return /^[?#]/.test(address) ? repo + address : new URL(address, repo.replace(/\/?$/, "/")).href;
}
