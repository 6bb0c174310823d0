import { posix } from "node:path";
import type { Author, Blog, PostFacts } from "@marquetry/site-model";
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
  const instances = site.plugins
    .filter(({ name }) => name === "starlight-blog")
    .flatMap((plugin) => listOf(plugin.options() ?? {}).map(dataOf));

  function blogIn(part: Part, options: Data): Blog {
    const url = folderUrlOf(part.edition.prefix, stringOf(options.prefix) ?? "blog");
    const posts = entries.filter((entry) => entry.part === part && entry.page.url.startsWith(url));
    const dated = posts.filter(({ page }) => {
      const facts = factsOf(frontMatters.get(page.from ?? page.file) ?? {}, options, site);
      return facts.date !== undefined && Object.assign(page, facts);
    });
    const titles = dataOf(options.title);
    const hasFeed = options.rss !== false && site.astro.site !== undefined;
    return {
      title: stringOf(titles[part.locale.lang ?? ""] ?? titles[site.locales[0].lang ?? ""] ?? options.title),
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
  return instances.flatMap((options) => current.map((part) => blogIn(part, options)));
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
