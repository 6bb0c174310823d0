import { githubAnchors } from "@marquetry/core/kit";
import type { NavEntry, SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  isPageFile,
  listedRedirects,
  mountsOf,
  oftenShows,
  programNamed,
  publicFiles,
  reportUnbuilt,
  sampleOf,
} from "@marquetry/source-kit";
import { blogContent } from "./blog/content.ts";
import { addEditUrls, movesOf } from "./callbacks.ts";
import { completePage } from "./complete-page.ts";
import { findConfiguration, type Instance, readConfiguration } from "./configuration.ts";
import { type Content, docsContent, standaloneContent } from "./content.ts";
import { redirectsToSharedFolder } from "./missing-versions.ts";
import { withLinkedPages } from "./sidebar-links.ts";
import { readSidebars, reportItemsGenerator } from "./sidebars-file.ts";
import { versionsOf } from "./versions.ts";

const CATEGORY_FILE = /(?:^|\/)_category_\.(?:json|ya?ml)$/i;
const SIGN = /^sidebar_(?:position|label):|^import .* from ["']@(?:theme|site)\//m;
/** Note-taking tools write an `id` too, so it counts only beside an admonition. */
const DOC_ID = /^---\r?\n(?:\w.*\r?\n)*?id: /;
const ADMONITION = /^:::(?:note|tip|info|caution|warning|danger)\b/m;

export const docusaurusSource: SiteSource = {
  name: "docusaurus",
  detect: (folder) => ["docusaurus.config", "sidebars"].some((name) => programNamed(folder, name)),
  resembles,
  describe,
  completePage,
  anchors: githubAnchors,
};

async function resembles(folder: SiteFolder): Promise<boolean> {
  if (await findConfiguration(folder)) return true;
  const { files, openings } = sampleOf(folder);
  // A site somewhere below does not make one of the whole folder.
  if (files.some((file) => /\/docusaurus\.config\.[cm]?[jt]s$/.test(file))) return false;
  const root = files.some((file) => file.startsWith("docs/") && isPageFile(file)) ? "docs/" : "";
  const isNearTop = (file: string): boolean =>
    file.startsWith(root) && file.slice(root.length).split("/").length <= 3;
  const docs = openings.filter(({ file }) => file.startsWith(root));
  return (
    files.some((file) => CATEGORY_FILE.test(file) && isNearTop(file)) ||
    oftenShows(docs, SIGN) ||
    (oftenShows(docs, DOC_ID) && docs.some(({ text }) => ADMONITION.test(text)))
  );
}

async function describe(folder: SiteFolder): Promise<SiteModel> {
  const configuration = await readConfiguration(folder);
  const { file, site, settings, navbar, staticFolders } = configuration;
  const editable = (instance: Instance, part: Content): Content => {
    addEditUrls(folder, configuration, instance, part.pages);
    return part;
  };
  const sets = configuration.docs.flatMap((instance) => versionsOf(folder, site, instance));
  const written = await Promise.all(sets.map((set) => readSidebars(folder, configuration, set)));
  const docs = sets.map((set, index) => ({
    ...editable(set, docsContent(folder, set, navbar, written[index])),
    label: set.label,
    set,
  }));
  const others = [
    ...configuration.blogs.map((instance) =>
      editable(instance, blogContent(folder, { ...instance, prefix: "/" })),
    ),
    ...configuration.pages.map((instance) => editable(instance, standaloneContent(folder, instance))),
  ];
  reportItemsGenerator(folder, configuration);
  const content = [...docs, ...others];
  const pages = content.flatMap((part) => part.pages);
  const [main, ...further] = docs.filter(({ navigation }) => navigation.length > 0);
  const entries = [
    ...(main?.navigation ?? []),
    ...further.map(({ label, navigation }): NavEntry => ({ kind: "item", label, children: navigation })),
    ...others.flatMap(({ navigation }) => navigation),
  ];
  const unbuilt: string[] = [];
  const navigation = withLinkedPages(entries, pages, unbuilt);
  reportUnbuilt(
    folder,
    [...new Set(unbuilt)],
    "Pages that the sidebars link to",
    file ?? written[0]?.file ?? ".",
  );
  if (file) reportUnbuilt(folder, folder.list(`${site}i18n/`).filter(isPageFile), "Translations");
  return {
    label: "Docusaurus site",
    settings,
    dialect: "docusaurus",
    pages,
    files: [
      ...staticFolders.flatMap((path) => publicFiles(folder, path)),
      ...content.flatMap(({ files }) => files),
    ],
    navigation,
    redirects: [
      ...(file ? listedRedirects(folder, file, movesOf(configuration, pages), pages) : []),
      ...docs.flatMap((part) => redirectsToSharedFolder(part.set, part.pages)),
    ],
    links: {
      // Without a configuration the docs may have been at the top, as links such as `/intro` then show.
      lookups: ["file", "slashless", "url", "rooted", ...(file ? [] : ["extensionless" as const])],
      root: sets[0]?.root ?? "",
      rootPrefixes: ["static/"],
      mounts: file ? [] : mountsOf(folder),
    },
  };
}
