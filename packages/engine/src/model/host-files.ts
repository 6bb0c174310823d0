import type { SiteFile, SiteFolder, SiteModel } from "@marquetry/site-model";

export const NO_JEKYLL_URL = "/.nojekyll";
export const REDIRECTS_URL = "/_redirects";
const HOST_URLS = ["/CNAME", NO_JEKYLL_URL, REDIRECTS_URL, "/_headers"];
const WELL_KNOWN = ".well-known/";

const isForHost = (url: string): boolean => HOST_URLS.includes(url) || url.startsWith(`/${WELL_KNOWN}`);

/**
 * Has the files that a web host reads copied, though no page links to them. One that the source publishes
 * wins over one at the top of the pages, and that over one at the top of the site's folder.
 */
export function withHostFiles(site: SiteModel, folder: SiteFolder): SiteModel {
  const files = site.files.map((file) => (isForHost(file.url) ? { ...file, onlyIfLinked: false } : file));
  const taken = new Set([...site.pages, ...files].flatMap(({ file, url }) => [file, url]));
  for (const top of new Set([site.links.root, ""])) {
    for (const found of hostFilesIn(folder, top)) {
      if (!taken.has(found.url) && !taken.has(found.file)) files.push(found);
      taken.add(found.url);
    }
  }
  return { ...site, files };
}

function hostFilesIn(folder: SiteFolder, top: string): SiteFile[] {
  const named = HOST_URLS.map((url) => top + url.slice(1)).filter((file) => folder.has(file));
  return [...named, ...folder.list(top + WELL_KNOWN)].map((file) => ({
    file,
    url: `/${file.slice(top.length)}`,
  }));
}
