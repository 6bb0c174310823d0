import { posix } from "node:path";
import type { SiteEditor, SiteFolder, SiteModel } from "@marquetry/site-model";
import { navigationWithout, reportAtKey } from "@marquetry/source-kit";

const USUAL_FOLDER = "components/";
const TEMPLATE = /^(?!readme\.)[a-z][\w.-]*\.(?:md|mq)$/i;

type Layout = Pick<SiteModel, "settings"> & { pages: { file: string }[] };

/** The files that define components: those of the folder that the settings name, or else of the usual one. */
export function templateFiles(folder: SiteFolder, { settings, pages }: Layout): string[] {
  const named = settings.components && `${posix.join(".", settings.components, ".")}/`;
  if (!named && pages.some(({ file }) => file.startsWith(USUAL_FOLDER))) return [];
  const start = named || USUAL_FOLDER;
  if (start.startsWith("./")) return [];
  return folder
    .quiet()
    .list(start)
    .filter((file) => TEMPLATE.test(file.slice(start.length)));
}

/** A folder that the settings name may lie among the pages. Its files are then no pages. */
export function withdrawTemplates({ model, folder }: SiteEditor): void {
  if (!model.settings.components) return;
  const files = new Set(templateFiles(folder, model));
  model.pages = model.pages.filter(({ file, from }) => !files.has(from ?? file));
  model.files = model.files.filter(({ file }) => !files.has(file));
  model.navigation = navigationWithout(files, model.navigation);
  if (files.size > 0) return;
  reportAtKey(folder, "components", {
    id: "config-invalid-value",
    message: `\`components\` names \`${model.settings.components}\`, which is no folder with a component's file.`,
    hint: "Give a folder below the site's that has files such as `new-in.md`.",
  });
}
