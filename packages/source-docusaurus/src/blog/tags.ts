import type { SiteFolder, SitePage, TagIndex, Term } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderUrlOf,
  listOf,
  readDataFile,
  readPageHeaders,
  stringOf,
  termsOf,
} from "@marquetry/source-kit";

const WORD =
  /\d*(?:1st|2nd|3rd|(?![123])\dth)(?![a-z])|\p{Lu}+(?![\p{Ll}\p{Lo}])|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\d+|\p{Extended_Pictographic}/gu;

/** As Docusaurus makes a tag's address: `i18n` is `i-18-n`, and `GraphQL` is `graph-ql`. */
export function kebabCase(label: string): string {
  const plain = label
    .replace(/[À-ſ]/g, (letter) => letter.normalize("NFD")[0] ?? letter)
    .replace(/['’]/g, "");
  return (plain.replaceAll("ß", "ss").match(WORD) ?? []).join("-").toLowerCase();
}

/** The data file of that name in the first of the folders that has it. */
export function tableIn(folder: SiteFolder, roots: string[], name: string): Data {
  const file = roots.map((root) => root + name).find((one) => folder.has(one));
  return file === undefined ? {} : dataOf(readDataFile(folder, file));
}

/** Each is a key of `tags.yml`, a name, or a table. */
export function tagsOf(written: unknown, known: Data): Term[] {
  const tags = listOf(written).map((tag) => {
    const key = stringOf(tag);
    const { label = key, permalink, description } = dataOf(key === undefined ? tag : known[key]);
    return {
      label,
      description,
      slug: stringOf(permalink)?.replace(/^\/|\/$/g, "") ?? (key && kebabCase(key)),
    };
  });
  return termsOf(tags, kebabCase);
}

/** Gives the docs of one version their tags. */
export function docsTags(
  folder: SiteFolder,
  { root, url, options }: { root: string; url: string; options: Data },
  pages: SitePage[],
): TagIndex[] {
  const known = tableIn(folder, [root], stringOf(options.tags) ?? "tags.yml");
  const tagged = pages.filter((page) => {
    if (page.generated !== undefined) return false;
    const [header] = readPageHeaders(folder.quiet(), [page.from ?? page.file]);
    const tags = tagsOf(header?.frontmatter.tags, known);
    if (tags.length > 0) page.tags = tags;
    return tags.length > 0;
  });
  if (tagged.length === 0) return [];
  const overview = folderUrlOf(url, stringOf(options.tagsBasePath) ?? "tags");
  return [
    {
      edition: tagged[0]?.edition,
      pages: tagged.map(({ file }) => file),
      overview,
      each: `${overview}{slug}/`,
    },
  ];
}
