import type { SiteFile, SiteFolder, SiteSettings } from "@marquetry/site-model";
import { readPageHeaders } from "@marquetry/source-kit";
import { describePages, type NativePage } from "../pages.ts";
import { type Language, prefixOf, type Version } from "./plan.ts";
import { type NavigationFile, navigationFileAmong, type VersionFolder } from "./version-folder.ts";

/** What one version has in one language. */
export interface Shelf {
  version: Version;
  language: Language;
  /** Its folder of pages, which need not exist. */
  root: string;
  prefix: string;
  /** Drafts too. */
  pages: NativePage[];
  files: (SiteFile & { path?: string })[];
  navigationFile?: NavigationFile;
}

/** Divides a version's folder among the languages. What is in no language's folder is the first's. */
export function shelvesOf(
  folder: SiteFolder,
  content: VersionFolder,
  languages: Language[],
  settings: SiteSettings,
): Shelf[] {
  const { version } = content;
  const deepestFirst = languages.toSorted((left, right) => right.folder.length - left.folder.length);

  function placeOf(file: string): { language?: Language; path?: string } {
    if (!file.startsWith(content.root) || file.startsWith(`${content.start}static/`)) return {};
    const path = file.slice(content.root.length);
    const language = deepestFirst.find((one) => path.toLowerCase().startsWith(one.folder.toLowerCase()));
    return { language, path: path.slice(language?.folder.length) };
  }

  return languages.map((language, index) => {
    const isOwn = (file: string): boolean => (placeOf(file).language ?? languages[0]) === language;
    const pathOf = (file: string): string => placeOf(file).path ?? file;
    const prefix = prefixOf(language, version);
    const pageFiles = content.pages.filter(isOwn);
    const spelled = pageFiles.find((file) => placeOf(file).language === language);
    const root = spelled ? spelled.slice(0, -pathOf(spelled).length) : content.root + language.folder;
    const own = language.folder ? navigationFileAmong(folder, root, pageFiles) : undefined;
    const headers = readPageHeaders(
      folder,
      pageFiles.filter((file) => file !== own?.file),
    );
    const pages = describePages(folder, headers, { root, prefix, pathOf, style: settings.urls });
    if (version.setting?.ref) for (const { page } of pages) page.editUrl = "";

    const files = content.files
      .filter(({ file }) => isOwn(file))
      .map((one) => {
        const { path } = placeOf(one.file);
        // The site's own `static/` is at the top, wherever its pages are.
        if (path === undefined && content.start === "") return one;
        return { ...one, path, url: prefix + (path ?? one.url.slice(1)) };
      });
    const navigationFile = own ?? (index === 0 ? content.navigationFile : undefined);
    return { version, language, root, prefix, pages, files, navigationFile };
  });
}
