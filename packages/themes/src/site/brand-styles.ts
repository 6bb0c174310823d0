import type { OutputFile, RoutedModel, SiteFolder } from "@marquetry/site-model";
import { namedByContent } from "@marquetry/source-kit";
import { checkColors } from "../brand/color-styles.ts";
import { logoStyles } from "../brand/logo-styles.ts";

/** What every page needs for the site's logo and for the CSS that it wrote for its tool, in any theme. */
export async function brandStyles(
  site: RoutedModel,
  folder: SiteFolder,
): Promise<{ urls: string[]; files: OutputFile[] }> {
  checkColors(site, folder);
  const adapted = await adaptedToolStyles(site, folder);
  const css = (await logoStyles(site, folder)) + adapted.css;
  if (css === "") return { urls: [], files: [] };
  const sheet = namedByContent("own.css", css);
  return { urls: [sheet.url], files: [sheet, ...adapted.files] };
}

/** The CSS that a site wrote for its tool's theme, confined to the content, and the files that it uses. */
export async function adaptedToolStyles(
  { toolStyles, files }: RoutedModel,
  folder: SiteFolder,
): Promise<{ css: string; files: OutputFile[] }> {
  if (!toolStyles?.files.length && !toolStyles?.configured) return { css: "", files: [] };
  return (await import("../tool-styles/adapt.ts")).adaptToolStyles(toolStyles, files, folder);
}
