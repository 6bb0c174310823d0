import type { SiteFile, SiteFolder } from "@marquetry/site-model";
import { reportAtKey } from "./report-at.ts";

/** The URL of each stylesheet that the configuration names, by its URL or by its file. */
export function stylesheetsAmong(files: SiteFile[], names: string[], folder: SiteFolder): string[] {
  return names.flatMap((name) => {
    const path = name.replace(/^\.?\//, "");
    const found = files.find(({ file, url }) => url === `/${path}` || file === path);
    if (found) {
      found.onlyIfLinked = false;
      return found.url;
    }
    reportAtKey(folder, "stylesheets", {
      id: "config-missing-file",
      message: `\`stylesheets\` names \`${name}\`, which is not a file of the site.`,
      hint: "Put the file in `static/`, and give its name.",
    });
    return [];
  });
}
