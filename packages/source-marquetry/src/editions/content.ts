import type { LinkRule, SiteFile, SiteFolder, SiteModel, SiteSettings } from "@marquetry/site-model";
import { outputFileOf, publicFiles } from "@marquetry/source-kit";
import type { NativePage } from "../pages.ts";
import { listUrls } from "./list-urls.ts";
import { addUntranslated, adoptPages, assignKeys } from "./membership.ts";
import { navigationReader } from "./navigation.ts";
import { keepOneBlog } from "./one-blog.ts";
import { editionOf, idOf, languagesOf, versionsOf } from "./plan.ts";
import { type Shelf, shelvesOf } from "./shelves.ts";
import { readVersionFolder, reportAtVersion, type VersionFolder } from "./version-folder.ts";

type Content = Pick<SiteModel, "files" | "navigation" | "editions" | "links"> & { members: NativePage[] };

const NO_LINKS: LinkRule = { lookups: ["file"], root: "", rootPrefixes: [] };

/** The pages, files and navigation of every version in every language. A plain site has one of each. */
export function readContent(folder: SiteFolder, settings: SiteSettings, configured: boolean): Content {
  const [versions, languages] = [versionsOf(settings), languagesOf(settings)];
  const hasEditions = Boolean(versions[0]?.setting ?? languages[0]?.setting);
  const folders = versions.flatMap((one) => readVersionFolder(folder, one, versions, configured) ?? []);
  const all = folders.flatMap((content) => shelvesOf(folder, content, languages, settings));
  const mainOf = (shelf: Shelf): Shelf =>
    all.find(({ version, language }) => version === shelf.version && language === languages[0]) ?? shelf;
  const standIns = keepOneBlog(all, folders.find(({ start }) => start === "")?.version, settings);
  if (hasEditions) {
    adoptPages(folder, all);
    completeLanguages(all, mainOf);
    for (const content of folders) checkHasPages(folder, content, all);
  }

  const shelves = languages
    .flatMap((language) => all.filter((shelf) => shelf.language === language))
    .filter(({ pages }) => !hasEditions || pages.some(({ isDraft }) => !isDraft));
  const navigationOf = navigationReader(folder, all, listUrls(settings, all));
  const named = ({ language, version }: Shelf) => (hasEditions ? { edition: idOf(language, version) } : {});
  const links = folders.find((one) => one.links)?.links ?? NO_LINKS;
  return {
    members: shelves.flatMap((shelf) =>
      shelf.pages
        .filter(({ isDraft }) => !isDraft)
        .map((member) => ({ ...member, page: { ...member.page, ...named(shelf) } })),
    ),
    files: filesOf(folder, all, folders),
    navigation: shelves.flatMap((shelf) =>
      navigationOf(shelf, mainOf(shelf)).map((entry) => ({ ...entry, ...named(shelf) })),
    ),
    links: hasEditions ? { ...links, places: placesOf(all, links.root), standIns } : links,
    ...(hasEditions && {
      editions: shelves.map(({ language, version }) => editionOf(language, version, settings)),
    }),
  };
}

function completeLanguages(shelves: Shelf[], mainOf: (shelf: Shelf) => Shelf): void {
  assignKeys(shelves);
  for (const shelf of shelves) {
    const main = mainOf(shelf);
    if (main !== shelf && shelf.language.setting?.untranslated !== false) addUntranslated(shelf, main);
  }
}

function checkHasPages(folder: SiteFolder, { version, start }: VersionFolder, shelves: Shelf[]): void {
  if (!version.setting || shelves.some((shelf) => shelf.version === version && shelf.pages.length > 0))
    return;
  reportAtVersion(folder, version, {
    id: "version-empty",
    message: `The version \`${version.setting.name}\` has no pages in \`${start || "."}\`, so it is left out.`,
    hint: "Give it a `folder` or a `ref`. With a `ref`, `folder` says where the site was at that commit.",
  });
}

/** The site's own `static/` is published even if no version is read from its folder, and then comes first. */
function filesOf(folder: SiteFolder, shelves: Shelf[], folders: VersionFolder[]): SiteFile[] {
  const own = folders.some(({ start }) => start === "") ? [] : publicFiles(folder, "static/");
  const taken = new Set(own.map(({ url }) => outputFileOf(url)));
  const ofVersions = shelves.flatMap(({ files }) => files).map(({ path: _path, ...file }) => file);
  return [...own, ...ofVersions.filter(({ url }) => !taken.has(outputFileOf(url)))];
}

/** Each file counts as lying where its URL says, so that `/guide.md` is found in a page's own edition. */
function placesOf(shelves: Shelf[], root: string): Record<string, string> {
  const places = shelves.flatMap(({ pages, files, prefix }) =>
    [
      ...pages.filter(({ isAdopted }) => !isAdopted).map(({ page, path }) => ({ file: page.file, path })),
      ...files,
    ]
      .filter(({ path }) => path !== undefined)
      .map(({ file, path }) => [file, root + prefix.slice(1) + path]),
  );
  return Object.fromEntries(places.filter(([file, place]) => file !== place));
}
