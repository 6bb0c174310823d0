import type { SiteSource } from "@marquetry/site-model";
import {
  draftsAmong,
  findNavigationFile,
  firstPageOf,
  nativeFieldsOf,
  navigationAsMarked,
  navigationFromTree,
  navigationWithout,
  publishingOf,
  readFolderLayout,
  readNavigationFile,
  readPageHeaders,
  readSettings,
  stemOf,
  textField,
} from "@marquetry/source-kit";
import { marqueAnchors } from "./anchors.ts";
import { folderRedirects, marqueUrl, placeHome } from "./urls.ts";

const CONFIGURATION = "marque.toml";
const DEFAULTS = { title: "Marque", layout: "topnav", summary: false };

export const marqueSource: SiteSource = {
  name: "marque",
  detect: (folder) => folder.find(CONFIGURATION) !== undefined,
  anchors: marqueAnchors,

  describe(folder) {
    const configuration = folder.find(CONFIGURATION) ?? CONFIGURATION;
    const settings = readSettings(folder, configuration, { flat: true, lenient: true });
    const { root, pages: pageFiles, files, links } = readFolderLayout(folder, true);
    const navigationFile = findNavigationFile(folder, root, pageFiles);
    // Marque builds a navigation file as a page too, if it is in `pages/`.
    const built = root ? pageFiles : pageFiles.filter((file) => file !== navigationFile?.file);
    const headers = readPageHeaders(folder, built, true);
    const drafts = draftsAmong(headers);
    const written = headers.map((header) => {
      const [title, nav] = [textField(header, "title"), textField(header, "nav")];
      return {
        file: header.file,
        url: marqueUrl(header.file.slice(root.length), nav ?? title),
        title: title ?? header.heading ?? nav ?? stemOf(header.file),
        ...publishingOf(header),
        ...nativeFieldsOf(header),
      };
    });
    const pages = written.filter(({ file }) => !drafts.has(file));
    const listed =
      navigationFile && navigationWithout(drafts, readNavigationFile(folder, navigationFile, root, written));
    const homeRedirects = placeHome(pages, listed && firstPageOf(listed));
    return {
      label: "Marque site",
      settings: { ...DEFAULTS, ...settings },
      dialect: "marque",
      pages,
      files,
      navigation: navigationAsMarked(listed ?? navigationFromTree(pages, root), headers),
      redirects: [...homeRedirects, ...folderRedirects(pages, root)],
      links,
      ownTemplates: "surely",
      ownDirectives: "surely",
    };
  },
};
