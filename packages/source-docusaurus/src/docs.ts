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
import { isCategoryIndex, splitNumberPrefix } from "./sidebars/generated-items.ts";
import type { PageText } from "./translations.ts";
import type { DocSet } from "./versions.ts";

export interface Doc {
  id: string;
  /** From the docs folder. */
  path: string;
  header: PageHeader;
  page: SitePage;
  label?: string;
  position?: number;
  draft: boolean;
  /** Drafts and unlisted pages are in no sidebar. */
  listed: boolean;
}

function prefixParserOf({ numberPrefixParser: parse }: Data): typeof splitNumberPrefix {
  if (parse === false) return (filename) => ({ filename });
  if (typeof parse !== "function") return splitNumberPrefix;
  return (name) => {
    const { filename, numberPrefix } = dataOf(parse(name));
    return { filename: stringOf(filename) ?? name, numberPrefix: numberOf(numberPrefix) };
  };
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

export function readDocs(texts: PageText[], { id, url, options }: DocSet): Doc[] {
  const drafts = draftsAmong(texts.map(({ header }) => header));
  return texts.map(({ header, path, place }) => {
    const { file, frontmatter } = header;
    const split = prefixParserOf(
      frontmatter.parse_number_prefixes === false ? { numberPrefixParser: false } : options,
    );
    const parent = folderOf(path).replace(/[^/]+/g, (segment) => split(segment).filename);
    const stem = split(stemOf(path));
    const name = textField(header, "id") ?? stem.filename;
    const isIndex = isCategoryIndex({ fileName: stemOf(path), directories: path.split("/").slice(-2, -1) });
    const slug = textField(header, "slug") ?? (isIndex ? "" : name);
    const address = folderUrlOf(url, folderUrlOf(slug.startsWith("/") ? "" : parent, slug));
    return {
      id: parent + name,
      path,
      header,
      page: { ...pageOf(header, address, name), ...place, key: `${id}:${parent}${name}` },
      label: textField(header, "sidebar_label"),
      position: numberOf(frontmatter.sidebar_position) ?? stem.numberPrefix,
      draft: drafts.has(file),
      listed: !drafts.has(file) && frontmatter.unlisted !== true,
    };
  });
}
