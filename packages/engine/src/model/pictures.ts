import { posix } from "node:path";
import type { SiteFile, SiteFolder, SiteModel } from "@marquetry/site-model";
import { isPageFile, reportAtKey } from "@marquetry/source-kit";

/** The URLs at which each picture is looked for when the configuration names none. */
const USUAL_URLS = {
  logo: ["/logo.svg", "/logo.png", "/logo.webp"],
  favicon: ["/favicon.svg", "/favicon.png", "/favicon.ico"],
  image: [],
  logo_dark: [],
};

/** Turns the logos, `favicon` and `image` into URLs of the site, and has their files copied. */
export function withPictures(site: SiteModel, folder: SiteFolder): SiteModel {
  const settings = { ...site.settings };
  let { files } = site;
  for (const key of ["logo", "logo_dark", "favicon", "image"] as const) {
    const written = settings[key];
    if (written && /^https?:\/\//i.test(written)) continue;
    const found = written
      ? namedFile(written, files, folder)
      : USUAL_URLS[key].map((url) => files.find((file) => file.url === url)).find(Boolean);
    settings[key] = found?.url;
    if (found) {
      files = [{ file: found.file, url: found.url }, ...files.filter((file) => file !== found)];
    } else if (written) {
      reportAtKey(folder, key, {
        id: "config-missing-file",
        message: `\`${key}\` names \`${written}\`, which is not a file of the site.`,
        hint: "Put the picture in `static/`, and give its name.",
      });
    }
  }
  return { ...site, settings, files };
}

function namedFile(written: string, files: SiteFile[], folder: SiteFolder): SiteFile | undefined {
  const path = posix.normalize(written).replace(/^\//, "");
  const published = files.find(({ url }) => url === `/${path}`) ?? files.find(({ file }) => file === path);
  if (published || path.startsWith("../") || isPageFile(path)) return published;
  try {
    // It may lie beside the configuration, where nothing else is copied from.
    return folder.readNamed(path) && { file: path, url: `/${path}` };
  } catch {
    return undefined;
  }
}
