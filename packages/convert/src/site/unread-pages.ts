import { resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import { count } from "../count.ts";
import type { FoundFiles } from "../find/find-pages.ts";
import type { ConvertedPageFile } from "../pages/convert-files.ts";
import { configurationIn } from "./configuration.ts";
import { pagesIn, sitesOf } from "./page-sites.ts";

/** After the renames, warns of each site whose tool takes no file with the new extension for a page. */
export async function pagesNoLongerRead(
  pages: ConvertedPageFile[],
  found: FoundFiles,
): Promise<Diagnostic[]> {
  const renamed = pages.filter(({ file, newFile }) => file !== newFile && !newFile.endsWith(".json"));
  const withOtherExtension = renamed.filter(({ newFile }) => !newFile.endsWith(".md"));
  const warnings = sitesOf(withOtherExtension, found).map(async (site) => {
    const read = nearestSite(site.root) && (await pagesIn(site.root));
    const unread = read ? site.pages.filter(({ newFile }) => !read.has(resolve(newFile))) : [];
    if (!unread[0]) return [];
    const message = `A build leaves out ${count(unread.length, "renamed page")}, such as this one, because the folder's tool does not read the new extension.`;
    const hint = `Write \`source = "marquetry"\` in ${configurationIn(site.root)} to build the folder as a native site.`;
    return [diagnose({ id: "convert-page-unread", message, hint }, unread[0].newFile)];
  });
  return (await Promise.all(warnings)).flat();
}
