import type { SiteSettings } from "@marquetry/site-model";
import { folderUrlOf } from "@marquetry/source-kit";
import type { NativePage } from "../pages.ts";
import type { Version } from "./plan.ts";
import type { Shelf } from "./shelves.ts";

/**
 * A blog has no versions. The posts of `today`, the version in the site's own folder, go to the first version,
 * and all other copies are left out. Returns, for each copy's file, the file of the post that stands for it.
 */
export function keepOneBlog(
  shelves: Shelf[],
  today: Version | undefined,
  { blog }: SiteSettings,
): Record<string, string> {
  const folders = [blog || []]
    .flat()
    .map((one) => folderUrlOf((one === true ? undefined : one.folder) ?? "blog"));
  const isPost = ({ path }: NativePage): boolean =>
    folders.some((one) => one !== "/" && `/${path}`.startsWith(one));
  const standIns: Record<string, string> = {};

  for (const language of new Set(shelves.map((shelf) => shelf.language))) {
    const rivals = shelves.filter((shelf) => shelf.language === language);
    const [first] = rivals;
    const owner = rivals.find(({ version }) => version === today) ?? first;
    if (!first || !owner) continue;
    const posts = new Map(owner.pages.filter(isPost).map((post) => [post.path, post]));
    const others = rivals.filter((shelf) => shelf !== owner && shelf.version.described);
    for (const copy of others.flatMap(({ pages }) => pages.filter(isPost))) {
      copy.isDraft = true;
      const post = posts.get(copy.path);
      if (post) standIns[copy.page.file] = post.page.file;
    }
    if (owner === first) continue;
    owner.pages = owner.pages.filter((member) => !isPost(member));
    for (const post of posts.values()) {
      post.page.url = first.prefix + post.page.url.slice(owner.prefix.length);
      first.pages.push(post);
    }
  }
  return standIns;
}
