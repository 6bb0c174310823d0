import type { Problem } from "@marquetry/core";
import type { Redirect, SiteFolder, SiteModel } from "@marquetry/site-model";
import {
  isExternal,
  isPageFile,
  nativeUrl,
  outputFileOf,
  reportAtKey,
  reportAtLine,
  splitAddress,
} from "@marquetry/source-kit";
import { isPortable } from "../portable-urls.ts";
import { configuredPattern, redirectsOfPatterns } from "./redirect-patterns.ts";

type Target = Omit<Redirect, "from">;

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
const CLIMBS = /(?:^|[/\\])\.\.(?:[/\\]|$)/;

/** Adds the redirects of the configuration and of front matter. One that cannot work is a warning. */
export function withRedirects(described: SiteModel, folder: SiteFolder): SiteModel {
  const configured = Object.entries(described.settings.redirects ?? {});
  const table = configured.filter(([from, to]) => !configuredPattern(from, to));
  const ownPatterns = configured.flatMap(([from, to]) => configuredPattern(from, to) ?? []);
  const redirectPatterns = [...ownPatterns, ...(described.redirectPatterns ?? [])];
  const redirects = [...described.redirects, ...redirectsOfPatterns(redirectPatterns, described.pages)];
  const site = { ...described, redirects, redirectPatterns };
  const renamed = site.pages.filter((page) => page.aliases?.length);
  if (table.length === 0 && renamed.length === 0) return site;

  const owners = new Map([...site.files, ...site.pages].map(({ file, url }) => [outputFileOf(url), file]));
  const added = new Map<string, Redirect>();

  function add(written: string, target: Target, report: (problem: Problem) => void): void {
    const from = oldUrlOf(written);
    const refuse = (reason: string, hint: string): void => {
      const message = `There is no redirect from \`${written}\`: ${reason}.`;
      report({ id: "redirect-invalid", message, hint });
    };
    if (from === undefined) {
      refuse("it is not a path inside the site", "Write the old address from the top, as in `/old/page/`.");
      return;
    }
    const output = outputFileOf(from);
    if (from === target.to || added.get(output)?.to === target.to) return;
    const owner = owners.get(output);
    if (owner !== undefined) refuse(`\`${owner}\` is at that address`, "Remove one of the two.");
    else if (added.has(output)) refuse("another redirect starts there", "Remove one of the two.");
    else added.set(output, { from, ...target });
  }

  const targetOf = targetFinder(site);
  for (const [from, to] of table) {
    const target = targetOf(to);
    if (target) {
      add(from, target, (problem) => reportAtKey(folder, from, problem));
      continue;
    }
    reportAtKey(folder, from, {
      id: "redirect-invalid",
      message: `There is no redirect from \`${from}\`: \`${to}\` is not a page or a file of the site.`,
      hint: "Give a page's file or URL, or a full address that starts with `https://`.",
    });
  }
  for (const { aliases = [], url, file } of renamed) {
    for (const alias of aliases) {
      add(alias, { to: url }, (problem) =>
        reportAtLine(folder, file, (line) => line.includes(alias), problem),
      );
    }
  }
  return { ...site, redirects: [...added.values(), ...site.redirects] };
}

/** An old address is a folder, unless it names an HTML file. A page's old file stands for its URL. */
export function oldUrlOf(written: string): string | undefined {
  const { path, suffix } = splitAddress(written.trim());
  if (!path || suffix || isExternal(written) || CLIMBS.test(path) || /[\\\p{Cc}]/u.test(path))
    return undefined;
  const inSite = path
    .split("/")
    .filter((segment) => segment && segment !== ".")
    .join("/");
  if (isPageFile(inSite)) return nativeUrl(inSite, undefined);
  // No page has to be written at an address that only `_redirects` can answer.
  const isFile = /\.html?$|^$/i.test(inSite) || (!isPortable(inSite) && /\.\w+$/.test(path));
  return isFile ? `/${inSite}` : `/${inSite}/`;
}

function targetFinder({ pages, files, links }: SiteModel): (written: string) => Target | undefined {
  const keyOf = (path: string): string => path.replace(/(^|\/)index\.html$/, "$1").replace(/^\.?\/|\/$/g, "");
  const published = [...files.filter((file) => !file.onlyIfLinked), ...pages];
  const byFile = new Map(published.map(({ file, url }) => [file, url]));
  const byUrl = new Map(published.map(({ url }) => [keyOf(url), url]));
  return (written) => {
    if (WEB_ADDRESS.test(written)) return { to: written };
    const { path, suffix } = splitAddress(written);
    const key = keyOf(path);
    const to = byUrl.get(key) ?? byFile.get(links.root + key) ?? byFile.get(key);
    return to === undefined ? undefined : { to, suffix };
  };
}
