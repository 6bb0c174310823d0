import { relative } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { NavEntry, SiteFolder, SiteModel } from "@marquetry/site-model";
import { reportAtLine, runsCode } from "@marquetry/source-kit";

/** Navigation and configuration are never code, so an address there that would run some is left out. */
export function withoutScriptLinks(site: SiteModel, folder: SiteFolder): SiteModel {
  const reported = new Set<string>();

  function isRefused(address: unknown): boolean {
    if (typeof address !== "string" || !runsCode(address)) return false;
    const { protocol } = new URL(address);
    if (!reported.has(protocol)) report(protocol, folder);
    reported.add(protocol);
    return true;
  }

  const cleaned = (entry: NavEntry): NavEntry => ({
    ...entry,
    ...(isRefused(entry.href) && { href: undefined }),
    children: entry.children.map(cleaned),
  });
  return {
    ...site,
    navigation: site.navigation.map(cleaned),
    pages: site.pages.map((page) => (isRefused(page.editUrl) ? { ...page, editUrl: undefined } : page)),
    settings: isRefused(site.settings.edit_url) ? { ...site.settings, edit_url: false } : site.settings,
  };
}

/** At the first place where a file of the site's set-up has the scheme. */
function report(scheme: string, folder: SiteFolder): void {
  const problem = {
    id: "url-unsafe",
    message: `Navigation and edit links that start with \`${scheme}\` could run code, so they are left out.`,
    hint: "Give a page of the site, or an address that starts with `https://`.",
  };
  const hasScheme = (text: string): boolean => text.toLowerCase().includes(scheme);
  const reader = folder.quiet();
  const file = [...folder.named]
    .map((path) => relative(folder.bounds.root, path))
    .find((candidate) => hasScheme(reader.readText(candidate) ?? ""));
  if (file) reportAtLine(folder, file, hasScheme, problem);
  else folder.diagnostics.push(diagnose(problem, "."));
}
