import type { Diagnostic, FrontMatter } from "@marquetry/core";
import { readFrontMatter } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { plainText } from "./plain-text.ts";

/** What routes and navigation need of a page, read without parsing its body. */
export interface PageHeader {
  file: string;
  frontmatter: FrontMatter;
  /** The page's first heading, if it is of the top level or opens the page. */
  heading?: string;
}

interface HeaderReading {
  /** Undefined if the file is not readable text. */
  header: PageHeader | undefined;
  diagnostics: Diagnostic[];
}

const SEARCHED_LENGTH = 4000;
const FENCE = /^\s*(`{3,}|~{3,})/;
const HASH_HEADING = /^ {0,3}(#{1,6})\*?[ \t](.*)/;
const HTML_HEADING = /<h1\b[^<>]*>(.*)<\/h1>/i;
const UNDERLINE = /^ {0,3}=+\*?\s*$/;
const HEADING_TAIL = /(?:\s#+|\{[#.:][^{}]*\})\s*$/;

/** Pages that cannot be read are reported and left out. Faults in front matter wait for the full parse. */
export function readPageHeaders(folder: SiteFolder, files: string[], flat = false): PageHeader[] {
  folder.expectPages(files.length);
  const headers: PageHeader[] = [];
  const quiet = folder.quiet();
  for (const file of files) {
    const read = readHeader.bind(undefined, quiet, file, flat);
    const { header, diagnostics } = folder.derived(file, flat ? "flat header" : "header", read);
    folder.diagnostics.push(...diagnostics);
    if (header) headers.push(header);
  }
  return headers;
}

function readHeader(site: SiteFolder, file: string, flat: boolean): HeaderReading {
  const folder = site.quiet();
  const { diagnostics } = folder;
  const text = folder.readText(file, () => folder.readListed(file));
  if (text === undefined) return { header: undefined, diagnostics };
  // A title that is a slice of the text would keep the whole page in memory.
  return { header: structuredClone(headerOf(file, text, flat)), diagnostics };
}

/** A page's front matter and first heading, found without parsing the page. */
export function headerOf(file: string, text: string, flat = false): PageHeader {
  const { data, bodyStart } = readFrontMatter(text, { file, flat: flat || /\.mq$/i.test(file) });
  const heading = firstHeading(text.slice(bodyStart, bodyStart + SEARCHED_LENGTH));
  return { file, frontmatter: data, heading };
}

/** A front matter value as text, under a key in any letter case. */
export function textField({ frontmatter }: PageHeader, key: string): string | undefined {
  const written = Object.keys(frontmatter).find((candidate) => candidate.toLowerCase() === key);
  const value = written === undefined ? undefined : frontmatter[written];
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  return String(value).trim() || undefined;
}

function firstHeading(body: string): string | undefined {
  let fence: string | undefined;
  let inComment = false;
  let opensPage = true;
  let previous = "";
  for (const [line] of body.replaceAll("\r\n", "\n").matchAll(/^.*$/gm)) {
    const marker = FENCE.exec(line)?.[1];
    if (fence) {
      if (marker?.startsWith(fence)) fence = undefined;
    } else if (inComment || line.trimStart().startsWith("<!--")) {
      inComment = !line.includes("-->");
    } else {
      const hashes = HASH_HEADING.exec(line);
      if (hashes) return opensPage || hashes[1] === "#" ? wordsOf(hashes[2]) : undefined;
      if (previous && UNDERLINE.test(line)) return wordsOf(previous);
      const html = HTML_HEADING.exec(line);
      if (html) return wordsOf(html[1]);
      fence = marker;
      previous = marker ? "" : line.trim();
      opensPage &&= line.trim() === "";
    }
  }
  return undefined;
}

function wordsOf(heading = ""): string | undefined {
  // Pictures in a title are logos and badges, whose descriptions are not part of its name.
  const withoutImages = heading.replace(/!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])/g, "");
  return plainText(withoutImages.replace(HEADING_TAIL, "")) || undefined;
}
