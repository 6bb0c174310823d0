import type { SiteDescription, SiteFolder, SiteModel, SitePage, SiteSource } from "@marquetry/site-model";
import { folderOf, isPageFile, labelFromName, navigationFromTree } from "@marquetry/source-kit";

const completed = new WeakMap<SiteSource<SiteDescription>, SiteSource>();

/** The source with a `describe` that gives a whole model. It is the same object each time. */
export function completeSource(source: SiteSource<SiteDescription>): SiteSource {
  const describe = async (folder: SiteFolder): Promise<SiteModel> =>
    withDefaults(await source.describe(folder), source.name, folder);
  const whole: SiteSource = completed.get(source) ?? Object.create(source, { describe: { value: describe } });
  completed.set(source, whole);
  return whole;
}

/** Fills in what a source has left out. Throws if its pages are not pages. */
function withDefaults(described: SiteDescription, source: string, folder: SiteFolder): SiteModel {
  checkPages(described?.pages);
  const { pages } = described;
  const root = described.links?.root ?? commonFolderOf(pages);
  return {
    ...described,
    label: described.label ?? `${source} site`,
    settings: described.settings ?? { title: labelFromName(folder.name) },
    files: described.files ?? filesBeside(pages, root, folder),
    navigation: described.navigation ?? navigationFromTree(pages, commonFolderOf(pages)),
    redirects: described.redirects ?? [],
    links: { lookups: ["file", "extensionless", "url"], rootPrefixes: [], ...described.links, root },
  };
}

function checkPages(pages: SitePage[] | undefined): void {
  if (!Array.isArray(pages)) throw new Error("it must return an object with a list of `pages`");
  for (const [index, page] of pages.entries()) {
    const missing = (["file", "url", "title"] as const).find((key) => typeof page?.[key] !== "string");
    if (missing) throw new Error(`\`pages[${index}]\` has no \`${missing}\``);
    if (!page.url.startsWith("/")) throw new Error(`the \`url\` of \`${page.file}\` must start with a slash`);
  }
}

function commonFolderOf(pages: SitePage[]): string {
  let common = folderOf(pages[0]?.file ?? "");
  for (const { file } of pages) while (!file.startsWith(common)) common = folderOf(common.slice(0, -1));
  return common;
}

/** The folder may hold anything, so only what a page links to is published. */
function filesBeside(pages: SitePage[], root: string, folder: SiteFolder): SiteModel["files"] {
  const taken = new Set(pages.map(({ file }) => file));
  const urlOf = (file: string): string => `/${file.startsWith(root) ? file.slice(root.length) : file}`;
  return folder
    .list()
    .filter((file) => !taken.has(file) && !isPageFile(file))
    .map((file) => ({ file, url: urlOf(file), onlyIfLinked: true }));
}
