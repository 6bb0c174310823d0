import type { Blog, SiteModel, SitePage, TagIndex } from "@marquetry/site-model";

interface Memberships {
  blogs: Map<string, Blog>;
  indexes: Map<string, TagIndex>;
  urls: Set<string>;
}

const known = new WeakMap<SiteModel, Memberships>();

function membershipsOf(site: SiteModel): Memberships {
  const { blogs = [], tagIndexes = [], pages } = site;
  const memberships = known.get(site) ?? {
    blogs: new Map(blogs.flatMap((blog) => blog.posts.map((file) => [file, blog]))),
    indexes: new Map(tagIndexes.flatMap((index) => index.pages.map((file) => [file, index]))),
    urls: new Set(pages.map(({ url }) => url)),
  };
  known.set(site, memberships);
  return memberships;
}

/** The blog of which a page is a post. */
export const blogOf = ({ file }: SitePage, site: SiteModel): Blog | undefined =>
  site.blogs && membershipsOf(site).blogs.get(file);

export const tagIndexOf = ({ file }: SitePage, site: SiteModel): TagIndex | undefined =>
  site.tagIndexes && membershipsOf(site).indexes.get(file);

/** A tag that only unlisted pages have gets no page. */
export const hasPageAt = (url: string, site: SiteModel): boolean => membershipsOf(site).urls.has(url);
