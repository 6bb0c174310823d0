import type { SiteFolder, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  draftsAmong,
  folderOf,
  folderUrlOf,
  isPageFile,
  numberOf,
  type PageHeader,
  readPageHeaders,
  stemOf,
  stringOf,
  stringsOf,
  textField,
} from "@marquetry/source-kit";
import ignore from "ignore";
import type { DocSet } from "./versions.ts";

export interface Doc {
  id: string;
  /** From the docs folder. */
  path: string;
  page: SitePage;
  label?: string;
  position?: number;
  draft: boolean;
  /** Drafts and unlisted pages are in no sidebar. */
  listed: boolean;
}

/** Dates and versions, as in `7.0-notes`, are not prefixes. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*([^-_.\s].*)$/;

export function splitNumberPrefix(name: string): { name: string; position?: number } {
  const [, digits, rest] = NUMBER_PREFIX.exec(name) ?? [];
  return rest === undefined ? { name } : { name: rest, position: Number(digits) };
}

function prefixParserOf({ numberPrefixParser: parse }: Data): typeof splitNumberPrefix {
  if (typeof parse !== "function") return splitNumberPrefix;
  return (name) => {
    const { filename, numberPrefix } = dataOf(parse(name));
    return { name: stringOf(filename) ?? name, position: numberOf(numberPrefix) };
  };
}

/** `index`, `README` and a file named after its folder stand for the folder. */
export function isCategoryIndex(path: string): boolean {
  return ["index", "readme", path.split("/").at(-2)?.toLowerCase()].includes(stemOf(path).toLowerCase());
}

/** The pages among a plugin's files. Names that start with `_` are partials. */
export function contentHeaders(
  folder: SiteFolder,
  files: string[],
  root: string,
  options: Data,
): PageHeader[] {
  const patterns = stringsOf(options.exclude).map((glob) => glob.replace(/\.\{[\w,]*md[\w,]*\}$/, ".md*"));
  const excluded = ignore({ allowRelativePaths: true }).add(["_*", ...patterns]);
  return readPageHeaders(
    folder,
    files.filter((file) => isPageFile(file) && !excluded.ignores(file.slice(root.length))),
  );
}

export function pageOf(header: PageHeader, url: string, name: string): SitePage {
  const title = textField(header, "title") ?? header.heading ?? name;
  return { file: header.file, url, title, description: textField(header, "description") };
}

export function readDocs(folder: SiteFolder, files: string[], { root, url, options }: DocSet): Doc[] {
  const headers = contentHeaders(folder, files, root, options);
  const drafts = draftsAmong(headers);
  return headers.map((header) => {
    const { file, frontmatter } = header;
    const path = file.slice(root.length);
    const keepsNumbers = options.numberPrefixParser === false || frontmatter.parse_number_prefixes === false;
    const split: typeof splitNumberPrefix = keepsNumbers ? (name) => ({ name }) : prefixParserOf(options);
    const parent = folderOf(path).replace(/[^/]+/g, (segment) => split(segment).name);
    const stem = split(stemOf(path));
    const name = textField(header, "id") ?? stem.name;
    const slug = textField(header, "slug") ?? (isCategoryIndex(path) ? "" : name);
    return {
      id: parent + name,
      path,
      page: pageOf(header, folderUrlOf(url, folderUrlOf(slug.startsWith("/") ? "" : parent, slug)), name),
      label: textField(header, "sidebar_label"),
      position: numberOf(frontmatter.sidebar_position) ?? stem.position,
      draft: drafts.has(file),
      listed: !drafts.has(file) && frontmatter.unlisted !== true,
    };
  });
}
