import type { SiteFolder } from "@marquetry/site-model";
import {
  compareText,
  folderUrlOf,
  linkedFiles,
  madeUpPage,
  stringOf,
  textField,
} from "@marquetry/source-kit";
import type { Instance } from "../configuration.ts";
import { type Content, entryOf, isListed, readPlugin, withoutIndex } from "../content.ts";
import { pageOf } from "../docs.ts";

/** One blog in one language. */
export interface BlogInstance extends Instance {
  /** The URL of the top of the language: `/` or `/fr/`. */
  prefix: string;
  /** The folder of its translated posts, which need not exist. The default language has none. */
  translated?: string;
  /** The id of the edition of its pages. */
  edition?: string;
}

const DATED = /^(.*)(\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(.*)$/;

/** Posts, newest first, under a page that lists them. */
export function blogContent(folder: SiteFolder, { root, options, translated }: BlogInstance): Content {
  if (translated !== undefined) return { pages: [], files: [], navigation: [] };
  const { url, files, headers } = readPlugin(folder, { root, options }, "blog");
  const posts = headers.map((header) => {
    const path = withoutIndex(header.file.slice(root.length));
    const [, before, date, name = path] = DATED.exec(path) ?? [];
    const slug = textField(header, "slug") ?? (date ? `${date.replaceAll("-", "/")}/${before}${name}` : path);
    const day = (textField(header, "date") ?? date ?? "").replace(/\d+/g, (digits) =>
      digits.padStart(2, "0"),
    );
    return { header, day: day.replaceAll("/", "-"), page: pageOf(header, folderUrlOf(url, slug), name) };
  });
  if (posts.length === 0) return { pages: [], files: [], navigation: [] };
  posts.sort((left, right) => compareText(right.day, left.day));
  const index = madeUpPage({ file: `${root}_index.md`, url, title: stringOf(options.blogTitle) ?? "Blog" });
  const listed = posts.filter(({ header }) => isListed(header)).map(({ page }) => entryOf(page));
  return {
    pages: [...posts.map(({ page }) => page), index],
    files: linkedFiles(files, root, url),
    navigation: [{ ...entryOf(index), children: listed }],
  };
}
