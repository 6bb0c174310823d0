import type { ApiReference, NavEntry, PagerLink, SiteFolder, SitePage } from "@marquetry/site-model";
import { reportMissingPages, stringOf, textField } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { type Content, filesOf } from "./content.ts";
import { contentHeaders, type Doc, readDocs } from "./docs.ts";
import { addEditUrls } from "./edit-urls.ts";
import { type Locale, pluginPathOf } from "./locales.ts";
import { ApiDocs } from "./openapi/api-docs.ts";
import { switchesOf } from "./page-switches.ts";
import { generatorOf } from "./sidebars/generator.ts";
import { type Sidebar, Sidebars } from "./sidebars/sidebars.ts";
import { readSidebars } from "./sidebars/sidebars-file.ts";
import { readMessages, textsOf } from "./translations.ts";
import { CURRENT, type DocSet } from "./versions.ts";

/** One version of one docs folder, in one language. */
export interface DocsContent extends Omit<Content, "navigation"> {
  set: DocSet;
  sidebars: Sidebar[];
  apiReferences: ApiReference[];
  /** The name of the sidebar that a page shows, by its file. */
  shown: Map<string, string>;
  pageWithId(id: string): SitePage | undefined;
}

export async function docsContent(
  folder: SiteFolder,
  site: Configuration,
  locale: Locale,
  set: DocSet,
): Promise<DocsContent> {
  const { root, options } = set;
  const name = root === set.currentRoot ? CURRENT : `version-${set.name}`;
  const translations = `${pluginPathOf(locale, "docs", set.id)}/${name}`;
  const translated = locale.isDefault ? undefined : `${translations}/`;
  const messages = readMessages(folder, `${translations}.json`);
  const originals = contentHeaders(folder, folder.list(root), root, options);
  const texts = textsOf(folder, originals, root, translated);
  const api = new ApiDocs(folder, site, set, texts, translated ?? root);
  const docs = readDocs([...texts, ...api.texts], set);
  const written = await readSidebars(folder, site, set, api);
  const generate = await generatorOf(folder, site, set, docs);
  const reader = new Sidebars({ ...set, root: translated ?? root }, docs, generate, messages);
  const sidebars = reader.read(written).filter(({ entries }) => entries.length > 0);
  if (written) reportMissingPages(folder, written.file, reader.missing);

  const published = docs.filter(({ draft }) => !draft);
  for (const { page, header } of published) {
    const { furniture, ...switches } = switchesOf(header, site, options);
    const { pagination_prev: prev, pagination_next: next, displayed_sidebar: shown } = header.frontmatter;
    Object.assign(page, switches, {
      furniture: { ...furniture, prev: pagerLink(prev, reader), next: pagerLink(next, reader) },
    });
    if (shown === null) reader.owners.delete(page.file);
    else if (typeof shown === "string") reader.owners.set(page.file, shown);
  }
  api.complete(published);
  for (const { entries } of sidebars) addPagerLabels(entries, published);
  const pages = [...published.map(({ page }) => page), ...reader.indexes];
  if (set.noIndex) for (const page of pages) page.listing = { ...page.listing, index: false };
  addEditUrls(folder, site, { ...set, translated }, pages);
  const label =
    (name !== CURRENT || set.name === CURRENT ? messages("version.label") : undefined) ?? set.version.label;
  return {
    set: { ...set, version: { ...set.version, label } },
    pages,
    files: filesOf(folder, translated ?? root, set.url),
    sidebars,
    apiReferences: api.references,
    shown: reader.owners,
    pageWithId: (id) => published.find((doc) => doc === reader.docWithId(id))?.page,
  };
}

function pagerLink(id: unknown, sidebars: Sidebars): false | PagerLink | undefined {
  if (id === null) return false;
  const doc = id === undefined ? undefined : sidebars.docWithId(stringOf(id) ?? "");
  if (!doc || doc.draft) return undefined;
  return {
    label: textField(doc.header, "pagination_label") ?? doc.label ?? doc.page.title,
    href: doc.page.url,
  };
}

/** A doc's `pagination_label` is what its neighbours call it. */
function addPagerLabels(entries: NavEntry[], docs: Doc[]): void {
  const byFile = new Map(docs.map((doc) => [doc.page.file, doc]));
  const filesIn = (list: NavEntry[]): string[] =>
    list.flatMap(({ page, children }) => [...(page ? [page] : []), ...filesIn(children)]);
  const order = filesIn(entries).map((file) => byFile.get(file));
  for (const [index, doc] of order.entries()) {
    const label = doc && textField(doc.header, "pagination_label");
    if (!label) continue;
    const [before, after] = [order[index - 1]?.page.furniture, order[index + 1]?.page.furniture];
    if (before) before.next ??= { label };
    if (after) after.prev ??= { label };
  }
}
