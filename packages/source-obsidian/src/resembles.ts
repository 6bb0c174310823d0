import type { SiteFolder } from "@marquetry/site-model";
import { FileNames, isPageFile, sampleOf } from "@marquetry/source-kit";

const SAMPLED_PAGES = 24;
const SAMPLED_LENGTH = 20_000;
const CODE = /`[^`\n]*`|^(?: {4}|\t)(?!\s*[-*+] ).*/gm;
const FENCED = /(`{3,}|~{3,}).*?\1/gs;
const WIKILINK = /\[\[([^[\]|#\\\n]{1,200})[^[\]\n]{0,200}\]\](?![([])/g;

/** Whether a fair share of the pages have, outside code, a wikilink to a file of the folder. */
export function usesWikilinks(site: SiteFolder): boolean {
  // What is wrong with the files is for the source that is chosen to report.
  const folder = site.quiet();
  const { files } = sampleOf(site);
  const pages = files.filter(isPageFile);
  const step = Math.ceil(pages.length / SAMPLED_PAGES);
  const sample = pages.filter((_, index) => index % step === 0);
  let names: FileNames | undefined;
  const linking = sample.filter((page) => {
    const text = folder.readText(page)?.slice(0, SAMPLED_LENGTH) ?? "";
    if (!text.includes("[[")) return false;
    names ??= new FileNames(
      files.map((file) => ({ file })),
      "",
    );
    const links = [...text.replace(FENCED, "").replace(CODE, "").matchAll(WIKILINK)];
    return links.some(([, name = ""]) => name !== "toc" && names?.find(name.trim(), page));
  });
  return linking.length > 0 && linking.length * 6 >= sample.length;
}
