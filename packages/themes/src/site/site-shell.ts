import { type OutlineEntry, outlineOf } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import {
  type AssetUrls,
  type OutputFile,
  type PageContent,
  type PageWrapper,
  type Shell,
  type ShellContext,
  settingsForPage,
  type WrappedPage,
} from "@marquetry/site-model";
import { GENERATED_FOLDER, namedByContent } from "@marquetry/source-kit";
import { buildAssets } from "../build-assets.ts";
import type { Look } from "../look/look-reader.ts";
import { PageLooks } from "../look/page-looks.ts";
import { readSiteLook } from "../look/site-look.ts";
import { extrasFor, type PageExtra, readExtra } from "../page-extras.ts";
import { generatedPages } from "./generated-pages.ts";
import { ownSearchIndex } from "./own-search-index.ts";
import { PageShell } from "./page-shell.ts";

/** What is worked out once for all threads. */
interface ShellPlan {
  /** The theme and layout of pages that choose none. */
  look: Look;
  /** Ours, then the plugins'. */
  assets: AssetUrls;
}

const OUTLINE_LEVELS = 3;

export const siteShell: Shell<ShellPlan> = { prepare, open };

async function prepare({
  site,
  folder,
  assets,
}: ShellContext): Promise<{ plan: ShellPlan; files: OutputFile[] }> {
  const look = readSiteLook(folder, site);
  const { css, js } = await buildAssets();
  const [styles, script] = [namedByContent("site.css", css), namedByContent("site.js", js)];
  const urls = { stylesheets: [styles.url, ...assets.stylesheets], scripts: [script.url, ...assets.scripts] };
  const ofLook = new Map(look.files.map((file) => [file.url, file]));
  return { plan: { look, assets: urls }, files: [styles, script, ...ofLook.values()] };
}

function open({ site, folder, marquetry }: ShellContext, plan: ShellPlan): PageWrapper {
  const shell = new PageShell(site, plan.assets, plan.look);
  const looks = new PageLooks(site, plan.look, folder);

  function wrap({ page, document, content, assets, companions }: PageContent): WrappedPage {
    const headings = outlineOf(document.tree, { steps: isGuide(document) });
    const libraries = extrasFor(content).map(libraryFile);
    const urlsOf = (ending: string) => libraries.map(({ url }) => url).filter((url) => url.endsWith(ending));
    const { look, diagnostics } = looks.lookOf(document);
    const { description, lang } = page;
    const html = shell.wrap({
      ...page,
      content,
      libraries: { stylesheets: urlsOf(".css"), scripts: urlsOf(".js") },
      assets,
      markdownUrl: companions.find(({ type }) => type === "text/markdown")?.url,
      look,
      showTitle: !/<h1[\s>]/i.test(content) && headings[0]?.text !== page.title,
      outline: pageOutline(headings),
      settings: settingsForPage(site.settings, { description, lang, ...document.frontmatter }),
    });
    return { html, files: [...libraries, ...(look === plan.look ? [] : look.files)], diagnostics };
  }

  return {
    wrap,
    ownFiles: (treeOf) => [
      ...generatedPages(site, shell, marquetry),
      ...(plan.look.hasOwnSearch ? ownSearchIndex(site, treeOf) : []),
    ],
  };
}

/** A library is large, so it is read only when its content is asked for. */
function libraryFile(extra: PageExtra): OutputFile {
  return {
    url: GENERATED_FOLDER + extra.name,
    get content() {
      return readExtra(extra);
    },
  };
}

/** The upper levels of headings, without the page's own title. */
function pageOutline(headings: OutlineEntry[]): OutlineEntry[] {
  const topLevel = headings.filter(({ depth }) => depth === 1);
  const sections = topLevel.length === 1 ? headings.filter(({ depth }) => depth > 1) : headings;
  const highest = sections.reduce((least, { depth }) => Math.min(least, depth), 6);
  return sections.filter(({ depth }) => depth < highest + OUTLINE_LEVELS);
}
