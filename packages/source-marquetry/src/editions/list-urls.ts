import type { SiteSettings } from "@marquetry/site-model";
import { folderUrlOf } from "@marquetry/source-kit";
import type { Shelf } from "./shelves.ts";

/** The URL of a list that is made later, such as a blog's, if a path from the top of a shelf is one. */
export type ListUrlOf = (shelf: Shelf, path: string) => string | undefined;

export function listUrls({ blog, tags }: SiteSettings, shelves: Shelf[]): ListUrlOf {
  const blogs = [blog || []]
    .flat()
    .map((one) => (one === true ? "blog" : (one.path ?? one.folder ?? "blog")));
  const tagIndexes = tags ? [(tags === true ? undefined : tags.path) ?? "tags"] : [];
  return (shelf, path) => {
    const url = folderUrlOf(path);
    const isBelow = (start: string): boolean => url.startsWith(folderUrlOf(start));
    // The blog is under a language's first version.
    const first = shelves.find(({ language }) => language === shelf.language);
    const owner = blogs.some(isBelow) ? first : tagIndexes.some(isBelow) ? shelf : undefined;
    return owner && !/\.\w+$/.test(path) ? owner.prefix + url.slice(1) : undefined;
  };
}
