import { relative, resolve, sep } from "node:path";
import type { RoutedModel, SiteSettings } from "@marquetry/site-model";
import { hrefsFrom, isExternal } from "./urls.ts";

/** What stands between a repository's address and the branch, in the address of a host's editor. */
const EDITORS = new Map([
  ["github.com", "edit"],
  ["gitlab.com", "-/edit"],
  ["codeberg.org", "_edit"],
]);

/** The path of the site's `url`. At the top of a host there is none, and links stay relative. */
export function baseOfUrl(url: string | undefined): string | undefined {
  const path = url && new URL(url).pathname.replace(/\/?$/, "/");
  return path === "/" ? undefined : path;
}

/** The full address of a URL of the site, if the site knows its own. */
export function publicUrlOf(url: string, settings: SiteSettings): string | undefined {
  if (isExternal(url)) return url;
  if (!settings.url) return undefined;
  const path = hrefsFrom("/", settings.base ?? "/")(url.replace(/\/index\.html$/, "/"));
  return new URL(settings.url).origin + path;
}

/** The web address of a repository that is given as `owner/name` on GitHub, an SSH address or a URL. */
export function repoUrlOf(repo: string | undefined): string | undefined {
  if (!repo || /^https?:\/\//i.test(repo)) return repo;
  if (/^[\w-]+\/[\w.-]+$/.test(repo)) return `https://github.com/${repo}`;
  return `https://${repo.replace(/^git@([^:]+):/, "$1/")}`;
}

/** Returns what gives the address at which a page's file is edited, if the site has such addresses. */
export function editUrlsOf({ settings, bounds }: RoutedModel): (file: string) => string | undefined {
  const { edit_url: own, branch = "main" } = settings;
  if (own === false) return () => undefined;
  if (typeof own === "string") {
    const template = own.includes("{path}") ? own : own.replace(/\/?$/, "/{path}");
    return (file) => template.replaceAll("{path}", () => encodePath(file));
  }
  const editor = editorOf(repoUrlOf(settings.repo));
  if (!editor) return () => undefined;
  return (file) => {
    const inRepository = relative(bounds.boundary, resolve(bounds.root, file)).replaceAll(sep, "/");
    return `${editor}/${encodePath(`${branch}/${inRepository}`)}`;
  };
}

function editorOf(repoUrl: string | undefined): string | undefined {
  if (!repoUrl || !URL.canParse(repoUrl)) return undefined;
  const { origin, hostname, pathname } = new URL(repoUrl);
  const editor = EDITORS.get(hostname.replace(/^www\./, ""));
  // The address may lead to a folder inside the repository.
  const name = /^\/[^/]+\/.+?(?=(?:\.git)?(?:\/(?:-|tree|blob|src)\/|\/?$))/.exec(pathname)?.[0];
  return editor && name && `${origin}${name}/${editor}`;
}

const encodePath = (path: string): string => path.split("/").map(encodeURIComponent).join("/");
