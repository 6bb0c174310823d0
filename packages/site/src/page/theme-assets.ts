import { createHash } from "node:crypto";
import { buildAssets, type PageExtra, readExtra } from "@marquetry/themes";
import { GENERATED_FOLDER } from "../site/urls.ts";

export interface GeneratedFile {
  url: string;
  content: string | Uint8Array;
}

export interface AssetUrls {
  stylesheets: string[];
  scripts: string[];
}

/** The theme's styles and script. They are named by their content, so a browser never keeps an old one. */
export async function themeAssets(): Promise<{ urls: AssetUrls; files: GeneratedFile[] }> {
  const { css, js } = await buildAssets();
  const styles = named(css, "css");
  const script = named(js, "js");
  return { urls: { stylesheets: [styles.url], scripts: [script.url] }, files: [styles, script] };
}

export function urlOfExtra({ name }: PageExtra): string {
  return GENERATED_FOLDER + name;
}

/** Each library that some page loads, once. */
export function extraFiles(used: PageExtra[]): GeneratedFile[] {
  const byUrl = new Map(used.map((extra) => [urlOfExtra(extra), extra]));
  return [...byUrl].map(([url, extra]) => ({ url, content: readExtra(extra) }));
}

function named(content: string, extension: string): GeneratedFile {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 8);
  return { url: `${GENERATED_FOLDER}site-${hash}.${extension}`, content };
}
