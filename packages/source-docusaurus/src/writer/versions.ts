import type { Edition, MovedProject, RoutedModel } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";

/** A folder of docs, with the URL below which its pages are and the file of its sidebars. */
export interface Shelf {
  folder: string;
  prefix: string;
  sidebars: string;
  /** Its key in the `versions` option, and its edition, if the docs have versions. */
  name?: string;
  edition?: Edition;
}

const CURRENT = "current";
const USABLE_NAME = /^[\w+-][\w.+-]{0,31}$/;

/** None unless the site has one set of versions in one language. The newest is the one in `docs/`. */
export function versionShelvesOf(site: RoutedModel): Shelf[] {
  const editions = editionsOf(site).all.filter(({ version }) => version);
  const count = (of: (edition: Edition) => unknown): number => new Set(editions.map(of)).size;
  const fits =
    editions.length > 1 &&
    count(({ language, version }) => `${language?.lang} ${version?.group}`) === 1 &&
    count(({ prefix }) => prefix) === editions.length &&
    editions.every(({ version }) => USABLE_NAME.test(version?.name ?? ""));
  if (!fits) return [];
  const newest =
    editions.find(({ version }) => version?.name === CURRENT) ??
    editions.find(({ version }) => version?.status === "unreleased") ??
    editions[0];
  return editions.map((edition) => {
    const { prefix, version } = edition;
    if (edition === newest)
      return { name: CURRENT, edition, prefix, folder: "docs/", sidebars: "sidebars.js" };
    const folder = `versioned_docs/version-${version?.name}/`;
    const sidebars = `versioned_sidebars/version-${version?.name}-sidebars.json`;
    return { name: version?.name, edition, prefix, folder, sidebars };
  });
}

export function sharedPrefixOf(shelves: Shelf[]): string {
  let shared = shelves[0]?.prefix ?? "/";
  while (shared !== "/" && !shelves.every(({ prefix }) => prefix.startsWith(shared)))
    shared = shared.replace(/[^/]*\/$/, "");
  return shared;
}

/** What the docs plugin is told of versions. It writes `versions.json`. */
export function versionOptionsOf({ write }: MovedProject, shelves: Shelf[]): object {
  if (shelves.length === 0) return {};
  const released = shelves.map(({ name }) => name).filter((name) => name !== CURRENT);
  write("versions.json", `${JSON.stringify(released, null, 2)}\n`);
  const shared = sharedPrefixOf(shelves);
  const versions = shelves.map(({ name, prefix, edition }) => {
    const { version, settings } = edition ?? {};
    const notice = version?.status === "old" ? "unmaintained" : "unreleased";
    const options = {
      label: version?.label ?? version?.name,
      path: prefix.slice(shared.length, -1),
      banner: version?.status === "current" || version?.notice === false ? "none" : notice,
      noIndex: settings?.noindex || undefined,
    };
    return [name, options];
  });
  // Docusaurus looks for a page in the last version after all others, so that must be the one with no path.
  const last =
    shelves.find(({ prefix }) => prefix === shared) ??
    shelves.find(({ edition }) => edition?.version?.status === "current");
  return { lastVersion: last?.name, versions: Object.fromEntries(versions) };
}
