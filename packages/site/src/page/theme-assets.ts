import { posix } from "node:path";
import { buildAssets } from "@marquetry/themes";
import { type PageExtra, readExtra } from "@marquetry/themes/internal";
import type { Site } from "../site/load-site.ts";
import { GENERATED_FOLDER } from "../site/urls.ts";

export interface GeneratedFile {
  url: string;
  content: string | Uint8Array;
}

/** A file that only some pages need: a library's, or one of a look that is not the site's. */
export type Extra = PageExtra | GeneratedFile;

export interface AssetUrls {
  stylesheets: string[];
  scripts: string[];
}

/** The theme's styles and script. They are named by their content, so a browser never keeps an old one. */
export async function themeAssets(site: Site): Promise<{ urls: AssetUrls; files: GeneratedFile[] }> {
  const { css, js } = await buildAssets();
  const styles = namedByContent("site.css", css);
  const script = namedByContent("site.js", js);
  return {
    urls: { stylesheets: [styles.url], scripts: [script.url] },
    files: [styles, script, ...extraFiles(site.look.files)],
  };
}

/** What the site's directives add to every page. */
export function directiveAssets({ css, js }: { css: string; js: string }): {
  urls: AssetUrls;
  files: GeneratedFile[];
} {
  const styles = css ? [namedByContent("directives.css", css)] : [];
  const scripts = js ? [namedByContent("directives.js", js)] : [];
  return {
    urls: { stylesheets: styles.map(({ url }) => url), scripts: scripts.map(({ url }) => url) },
    files: [...styles, ...scripts],
  };
}

export function urlOfExtra(extra: Extra): string {
  return "url" in extra ? extra.url : GENERATED_FOLDER + extra.name;
}

/** Each file that some page loads, once. */
export function extraFiles(used: Extra[]): GeneratedFile[] {
  const byUrl = new Map(used.map((extra) => [urlOfExtra(extra), extra]));
  return [...byUrl].map(([url, extra]) => ("url" in extra ? extra : { url, content: readExtra(extra) }));
}

export function namedByContent(fileName: string, content: GeneratedFile["content"]): GeneratedFile {
  const { name, ext } = posix.parse(fileName.replace(/[^\w.-]/g, "_"));
  const hash = Bun.CryptoHasher.hash("sha256", content, "hex").slice(0, 8);
  return { url: `${GENERATED_FOLDER}${name}-${hash}${ext}`, content };
}
