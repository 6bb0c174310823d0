import type { SiteFolder, SiteModel } from "@marquetry/site-model";

const MENTION = "pagefind/";
const CODE = /\.(?:html?|[cm]?js)$/i;

/** Whether the site's own layouts, scripts or head tags need Pagefind's files. */
export function usesPagefind(model: SiteModel, folder: SiteFolder): boolean {
  if (JSON.stringify(model.settings.head ?? []).includes(MENTION)) return true;
  const templates = model.ownTemplates ? [...folder.list("layouts/"), ...folder.list("themes/")] : [];
  // Whoever reads such a file for the site reports what is wrong with it.
  const quiet = folder.quiet();
  return [...templates, ...model.files.map(({ file }) => file)]
    .filter((file) => CODE.test(file))
    .some((file) => folder.derived(file, "pagefind", () => quiet.readText(file)?.includes(MENTION) ?? false));
}
