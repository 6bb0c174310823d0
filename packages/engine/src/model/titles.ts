import { type Document, textOf } from "@marquetry/core";
import type { NavEntry, SiteFolder, SiteModel, SitePage } from "@marquetry/site-model";
import { headerOf, stampOf } from "@marquetry/source-kit";
import { pageContent, parseOptionsOf } from "../page/page-content.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";

/**
 * A source reads titles without parsing. So where the site's own transforms change one, the page and the
 * navigation are given the title that the parsed page has.
 */
export function applyTransformedTitles(
  model: SiteModel & { forcedDialect?: string },
  registry: SiteRegistry,
  folder: SiteFolder,
): void {
  if (!registry.hasOwnTransforms) return;
  const code = registry.loaded.files.map((path) => stampOf(path, folder.fileSystem)).join();
  const changes = new Map<string, { from: string; to: string }>();
  for (const page of model.pages) {
    const titles = folder.derived(page.from ?? page.file, `titles ${code}`, () => titlesOf(page));
    if (!titles?.written.includes(page.title)) continue;
    changes.set(page.file, { from: page.title, to: titles.transformed });
    page.title = titles.transformed;
  }

  function relabel(entry: NavEntry): void {
    const change = changes.get(entry.page ?? "");
    if (change?.from === entry.label) entry.label = change.to;
    entry.children.forEach(relabel);
  }
  model.navigation.forEach(relabel);

  /** Undefined if no transform changes the title. */
  function titlesOf(page: SitePage): { written: (string | undefined)[]; transformed: string } | undefined {
    const quiet = folder.quiet();
    const text = quiet.readText(page.file, () => pageContent(quiet, page));
    if (text === undefined) return undefined;
    const options = parseOptionsOf(model, page, quiet);
    const transformed = titleOfPage(registry.marquetry.parse(text, options));
    if (!transformed || transformed === page.title) return undefined;
    const plain = titleOfPage(registry.marquetry.parse(text, { ...options, transforms: false }));
    if (plain === transformed) return undefined;
    return { written: [plain, headerOf(page.file, text).heading], transformed };
  }
}

function titleOfPage({ frontmatter, tree }: Document): string | undefined {
  if (typeof frontmatter.title === "string" && frontmatter.title.trim()) return frontmatter.title.trim();
  const heading = tree.children.find((node) => node.type === "heading");
  return heading && textOf(heading).trim();
}
