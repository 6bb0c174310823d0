import { githubAnchors } from "@marquetry/core/kit";
import type { SiteFolder, SiteSource } from "@marquetry/site-model";
import { isPageFile, oftenShows, programNamed, sampleOf } from "@marquetry/source-kit";
import { completePage } from "./complete-page.ts";
import { findConfiguration } from "./configuration.ts";
import { describe } from "./describe.ts";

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
  writer: async (site) => (await import("./writer/writer.ts")).docusaurusWriter(site),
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
