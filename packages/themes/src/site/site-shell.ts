import { outlineOf } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import { formulaText } from "@marquetry/render-html";
import type {
  AssetUrls,
  OutputFile,
  PageContent,
  PageWrapper,
  Shell,
  ShellContext,
  WrappedPage,
} from "@marquetry/site-model";
import { GENERATED_FOLDER, namedByContent } from "@marquetry/source-kit";
import type { Appearance } from "../appearance/appearance-reader.ts";
import { PageAppearances } from "../appearance/page-appearances.ts";
import { readSiteAppearance } from "../appearance/site-appearance.ts";
import { buildAssets } from "../build-assets.ts";
import { extrasFor, type PageExtra, readExtra } from "../page-extras.ts";
import { brandStyles } from "./brand-styles.ts";
import { generatedPages } from "./generated-pages.ts";
import { ownSearchIndex } from "./own-search-index.ts";
import { PageShell } from "./page-shell.ts";
import { reportUnknownWords } from "./unknown-words.ts";

/** What is worked out once for all threads. */
interface ShellPlan {
  /** The theme and layout of pages that choose none. */
  appearance: Appearance;
  /** Ours, then the plugins'. */
  assets: AssetUrls;
}

export const siteShell: Shell<ShellPlan> = { prepare, open };

async function prepare({
  site,
  folder,
  assets,
  themes,
}: ShellContext): Promise<{ plan: ShellPlan; files: OutputFile[] }> {
  const appearance = readSiteAppearance(folder, site, themes);
  reportUnknownWords(site, folder);
  const brand = await brandStyles(site, folder);
  const { css, js } = await buildAssets();
  const [styles, script] = [namedByContent("site.css", css), namedByContent("site.js", js)];
  const urls = {
    stylesheets: [styles.url, ...assets.stylesheets, ...brand.urls],
    scripts: [script.url, ...assets.scripts],
  };
  const ofAppearance = new Map(appearance.files.map((file) => [file.url, file]));
  return {
    plan: { appearance, assets: urls },
    files: [styles, script, ...brand.files, ...ofAppearance.values()],
  };
}

function open({ site, folder, marquetry, themes }: ShellContext, plan: ShellPlan): PageWrapper {
  const shell = new PageShell(site, plan.assets, plan.appearance, marquetry);
  const appearances = new PageAppearances(site, plan.appearance, folder, themes);

  function wrap({ page, document, content, assets, companions }: PageContent): WrappedPage {
    const headings = outlineOf(document.tree, { steps: isGuide(document), formula: formulaText });
    const libraries = extrasFor(content).map(libraryFile);
    const urlsOf = (ending: string) => libraries.map(({ url }) => url).filter((url) => url.endsWith(ending));
    const { appearance, diagnostics } = appearances.appearanceOf(document);
    const html = shell.wrap(shell.contextOf(page, document.frontmatter), {
      content,
      libraries: { stylesheets: urlsOf(".css"), scripts: urlsOf(".js") },
      assets,
      markdownUrl: companions.find(({ type }) => type === "text/markdown")?.url,
      appearance,
      showTitle:
        page.furniture?.title !== false && !/<h1[\s>]/i.test(content) && headings[0]?.text !== page.title,
      headings,
    });
    return {
      html,
      files: [...libraries, ...(appearance === plan.appearance ? [] : appearance.files)],
      diagnostics,
    };
  }

  return {
    wrap,
    ownFiles: (treeOf) => [
      ...generatedPages(site, shell, marquetry),
      ...(plan.appearance.hasOwnSearch ? ownSearchIndex(site, treeOf) : []),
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
