import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MarquetryError, type Plugin } from "@marquetry/core";
import type { Asset, SiteHooks, Theme } from "@marquetry/site-model";

/** A plugin in which each `file` of an asset or theme is absolute, starting at `pluginFile`. They join `used`. */
export function withFilesFrom(pluginFile: string, plugin: Plugin, used: Set<string>): Plugin {
  const { assets, themes, plugins, site } = plugin;
  if (!assets && !themes && !plugins && !site?.transform) return plugin;
  assets?.forEach(checkAsset);
  themes?.forEach(checkTheme);

  function located<Part extends Asset | Theme>(part: Part): Part {
    if (!("file" in part)) return part;
    const isUrl = typeof part.file !== "string" || part.file.startsWith("file:");
    const file = isUrl ? fileURLToPath(part.file) : resolve(dirname(pluginFile), String(part.file));
    return { ...part, file };
  }

  function noted<Part extends Asset | Theme>(written: Part): Part {
    const part = located(written);
    if ("file" in part) used.add(String(part.file));
    return part;
  }

  const transform: SiteHooks["transform"] = (page, fetched) =>
    site?.transform?.({ ...page, addAsset: (asset) => page.addAsset(located(asset)) }, fetched);
  return changed(plugin, {
    assets: assets?.map(noted),
    themes: themes?.map(noted),
    plugins: plugins?.map((inner) => withFilesFrom(pluginFile, inner, used)),
    site: site?.transform ? changed(site, { transform }) : site,
  });
}

/** A copy that keeps the methods of a class. */
function changed<Whole extends object>(whole: Whole, changes: Partial<Whole>): Whole {
  const own = Object.getOwnPropertyDescriptors({ ...whole, ...changes });
  return Object.create(Object.getPrototypeOf(whole), own);
}

function checkAsset(asset: Asset, index: number): void {
  const { name, content, file } = Object(asset);
  const hasContent = typeof content === "string" || content instanceof Uint8Array;
  if (file || (typeof name === "string" && hasContent)) return;
  throw incomplete(`assets[${index}]`, "a `name` and `content`");
}

function checkTheme(theme: Theme, index: number): void {
  const { css, file } = Object(theme);
  if (!file && typeof css !== "string") throw incomplete(`themes[${index}]`, "`css`");
}

function incomplete(place: string, needed: string): MarquetryError {
  const message = `The plugin's \`${place}\` is incomplete.`;
  return new MarquetryError({ id: "plugin-invalid", message, hint: `Give it a \`file\`, or ${needed}.` });
}
