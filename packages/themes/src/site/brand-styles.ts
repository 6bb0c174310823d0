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
  const adapted =
    site.toolStyles?.files.length || site.toolStyles?.configured
      ? (await import("../tool-styles/adapt.ts")).adaptToolStyles(site.toolStyles, site.files, folder)
      : { css: "", files: [] };
  const css = (await logoStyles(site, folder)) + adapted.css;
  if (css === "") return { urls: [], files: [] };
  const sheet = namedByContent("own.css", css);
  return { urls: [sheet.url], files: [sheet, ...adapted.files] };
}
