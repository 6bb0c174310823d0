import { posix } from "node:path";
import type { Author, Blog, HeaderItem, PostFacts } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderUrlOf,
  isoDateOf,
  listOf,
  numberOf,
  type PageHeader,
  stringOf,
  termsOf,
} from "@marquetry/source-kit";
import { slug } from "github-slugger";
import type { Configuration } from "./configuration.ts";
import type { Part } from "./editions.ts";
import type { Entry } from "./entries.ts";

const UNPAGED = Number.MAX_SAFE_INTEGER;

/** The blogs of the plugin starlight-blog, one for each language. Their posts get their facts. */
export function blogsOf(site: Configuration, parts: Part[], entries: Entry[], headers: PageHeader[]): Blog[] {
  const frontMatters = new Map(headers.map(({ file, frontmatter }) => [file, frontmatter]));

  function blogIn(part: Part, options: Data): Blog {
    const url = urlOf(options, part);
    const posts = entries.filter((entry) => entry.part === part && entry.page.url.startsWith(url));
    const dated = posts.filter(({ page }) => {
      const facts = factsOf(frontMatters.get(page.from ?? page.file) ?? {}, options, site);
      return facts.date !== undefined && Object.assign(page, facts);
    });
    const hasFeed = options.rss !== false && site.astro.site !== undefined;
    return {
      title: titleOf(options, part, site),
      edition: part.edition.id,
      url,
      posts: dated.map(({ page }) => page.file),
      pageSize: numberOf(options.postCount) || 5,
      pagePath: "{number}/",
      readingTime: dataOf(options.metrics).readingTime ? undefined : false,
      tags: { each: `${url}tags/{slug}/`, pageSize: UNPAGED },
      authors: { each: `${url}authors/{slug}/`, pageSize: UNPAGED },
      recent: { count: numberOf(options.recentPostCount) ?? 10 },
      feeds: hasFeed ? [{ format: "rss", url: `${url}rss.xml`, limit: 20 }] : [],
    };
  }

  const current = parts.filter(({ versionPrefix }) => versionPrefix === "");
  return instancesOf(site).flatMap((options) => current.map((part) => blogIn(part, options)));
}

/** The links that the plugin puts in the header. Every version leads to the blog of its language. */
export function blogLinksOf(site: Configuration, part: Part): HeaderItem[] {
  return instancesOf(site)
    .filter(({ navigation }) => navigation !== "none")
    .map((options) => ({
      label: titleOf(options, part, site) ?? "Blog",
      href: urlOf(options, part),
      ...(options.navigation !== "header-start" && { side: "end" }),
    }));
}

function instancesOf({ plugins }: Configuration): Data[] {
  return plugins
    .filter(({ name }) => name === "starlight-blog")
    .flatMap((plugin) => listOf(plugin.options() ?? {}).map(dataOf));
}

function urlOf(options: Data, { locale }: Part): string {
  return folderUrlOf(`/${locale.prefix}`, stringOf(options.prefix) ?? "blog");
}

function titleOf({ title }: Data, { locale }: Part, { locales }: Configuration): string | undefined {
  const titles = dataOf(title);
  return stringOf(titles[locale.lang ?? ""] ?? titles[locales[0].lang ?? ""] ?? title);
}

function factsOf(frontmatter: Data, options: Data, { project }: Configuration): PostFacts {
  const known = dataOf(options.authors);
  const authorOf = (written: unknown): Author[] => {
    const data = dataOf(typeof written === "string" ? known[written] : written);
    const name = stringOf(data.name) ?? stringOf(written);
    const picture = stringOf(data.picture);
    if (name === undefined) return [];
    const path = picture?.startsWith("./src/") ? posix.join(project, picture) : picture;
    return [{ name, slug: slug(name), title: stringOf(data.title), href: stringOf(data.url), picture: path }];
  };
  return {
    date: isoDateOf(frontmatter.date),
    // A post that names nobody is by all the blog's authors.
    authors: listOf(frontmatter.authors ?? Object.keys(known)).flatMap(authorOf),
    tags: termsOf(frontmatter.tags, (label) => slug(label)),
    excerpt: stringOf(frontmatter.excerpt),
  };
}
