import type { OutputFile, RoutedModel, SiteFolder } from "@marquetry/site-model";
import { GENERATED_FOLDER } from "@marquetry/source-kit";
import { adaptedToolStyles } from "@marquetry/themes/kit";

/** What a build takes from the stylesheets of the other tool's theme, as a stylesheet and the files that it uses. */
export async function contentStylesOf(site: RoutedModel, folder: SiteFolder): Promise<OutputFile[]> {
  const { css, files } = await adaptedToolStyles(site, folder);
  // The stylesheet names those files from this folder.
  return css ? [{ url: `${GENERATED_FOLDER}content.css`, content: css }, ...files] : [];
}
