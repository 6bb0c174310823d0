import { folderOf, isExternal } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { stemOf } from "./pages.ts";
import { hasFeature, isMaterial } from "./theme/features.ts";

const DEFAULT_EDIT_URIS = new Map([
  ["github.com", "edit/master/docs/"],
  ["gitlab.com", "edit/master/docs/"],
  ["bitbucket.org", "src/default/docs/"],
]);

/** Where the page at a path from `docs_dir` is edited. */
export function editUrlOf(path: string, site: Configuration): string | undefined {
  if (isMaterial(site) && !hasFeature(site, "content.action.edit")) return undefined;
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
