import type { SiteFolder } from "@marquetry/site-model";
import {
  dataOf,
  NOT_FOUND_URL,
  outputFileOf,
  reportAtLine,
  stringOf,
  withoutPageExtension,
} from "@marquetry/source-kit";
import type { NativePage } from "../pages.ts";
import { NO_VERSION, prefixOf, type Version } from "./plan.ts";
import type { Shelf } from "./shelves.ts";

/** Moves each page whose front matter names an `edition` there. A shelf for pages of every version may be added. */
export function adoptPages(folder: SiteFolder, shelves: Shelf[]): void {
  function shelfNamed(from: Shelf, { header }: NativePage): Shelf | undefined {
    const { version, group, lang } = dataOf(header.frontmatter.edition);
    const isLanguage = ({ language }: Shelf): boolean =>
      lang === undefined
        ? language === from.language
        : language.setting?.lang.toLowerCase() === stringOf(lang)?.toLowerCase();
    if (version === false) {
      const first = shelves.find(isLanguage);
      return first && sharedShelfOf(first, shelves);
    }
    // Without quotes, YAML reads `2.0` as the number 2.
    const isNamed = ({ described }: Version): boolean =>
      described?.group === stringOf(group) &&
      (typeof version === "number" ? Number(described?.name) : described?.name) === version;
    return shelves.find(
      (one) =>
        isLanguage(one) && (version === undefined ? one.version === from.version : isNamed(one.version)),
    );
  }

  // An old commit's pages speak of the versions of their day.
  const movable = shelves.filter(({ version }) => !version.setting?.ref);
  for (const shelf of movable) {
    const moved = new Set<NativePage>();
    for (const member of shelf.pages.filter(({ isAdopted }) => !isAdopted)) {
      const named = shelfNamed(shelf, member);
      if (!named) reportUnknownEdition(folder, member);
      if (!named || named === shelf) continue;
      moved.add(member);
      named.pages.push({ ...member, isAdopted: true });
    }
    shelf.pages = shelf.pages.filter((member) => !moved.has(member));
  }
}

/** The shelf of the pages that belong to every version, in the language of `first`. */
function sharedShelfOf(first: Shelf, shelves: Shelf[]): Shelf {
  const { language, root } = first;
  const known = shelves.find((one) => one.language === language && one.version === NO_VERSION);
  if (known) return known;
  const shelf = {
    version: NO_VERSION,
    language,
    root,
    prefix: prefixOf(language, NO_VERSION),
    pages: [],
    files: [],
  };
  shelves.push(shelf);
  return shelf;
}

function reportUnknownEdition(folder: SiteFolder, { page }: NativePage): void {
  reportAtLine(folder, page.file, (line) => line.startsWith("edition"), {
    id: "edition-unknown",
    severity: "info",
    message:
      "`edition` names a version or language that the site does not have, so the page stays in its folder's.",
    hint: "Name one of `versions` or `languages` in the configuration.",
  });
}

/** Pages at the same path are the same page, even if one has a `slug` of its own. */
export function assignKeys(shelves: Shelf[]): void {
  const byPath = new Map<string, string>();
  for (const { pages, prefix } of shelves) {
    const keyOf = ({ page }: NativePage): string =>
      page.key ?? (page.url.startsWith(prefix) ? page.url.slice(prefix.length) : page.url);
    const taken = new Set(pages.map(keyOf));
    for (const member of pages) {
      const path = withoutPageExtension(member.path);
      const shared = member.page.key === undefined && !member.isAdopted ? byPath.get(path) : undefined;
      member.page.key = shared !== undefined && !taken.has(shared) ? shared : keyOf(member);
      if (!byPath.has(path) && !member.isAdopted) byPath.set(path, member.page.key);
    }
  }
}

/** Gives a shelf a page for each that only `main` has, which is the same version in the first language. */
export function addUntranslated(shelf: Shelf, main: Shelf): void {
  const built = shelf.pages.filter(({ isDraft }) => !isDraft).map(({ page }) => page);
  const taken = new Set(
    built.flatMap(({ key, file, url }) => [`key ${key}`, `file ${file}`, outputFileOf(url)]),
  );
  const top = prefixOf(main.language, NO_VERSION);
  const added = main.pages.flatMap((member): NativePage[] => {
    const { aliases: _aliases, ...original } = member.page;
    const below = original.url.slice(original.url.startsWith(top) ? top.length : 1);
    const page = {
      ...original,
      file: shelf.root + member.path,
      url: prefixOf(shelf.language, NO_VERSION) + below,
      from: original.file,
    };
    const isTaken = [`key ${page.key}`, `file ${page.file}`, outputFileOf(page.url)].some((one) =>
      taken.has(one),
    );
    if (isTaken || member.isDraft || original.url === NOT_FOUND_URL) return [];
    return [{ ...member, page, header: { ...member.header, file: page.file } }];
  });
  // A translation that is still a draft gives way.
  const files = new Set(added.map(({ page }) => page.file));
  shelf.pages = [...shelf.pages.filter(({ page }) => !files.has(page.file)), ...added];
}
