import type { Feed, HeadTag, SiteEditor } from "@marquetry/site-model";
import { Editions } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";

const MEDIA_TYPES: Record<Feed["format"], string> = {
  rss: "application/rss+xml",
  atom: "application/atom+xml",
  json: "application/feed+json",
};

/** Names each feed in the head of every page in its language. */
export function announceFeeds({ model, report }: SiteEditor): void {
  const blogs = (model.blogs ?? []).filter(({ feeds }) => feeds?.length);
  if (blogs.length === 0) return;
  if (!model.settings.url) {
    const message = "The blog has no feed, since a feed needs the site's full address.";
    const hint = 'Set `url` in `marquetry.toml`, as in `url = "https://example.com/"`.';
    report({ id: "feed-needs-url", severity: "info", message, hint });
    for (const blog of blogs) blog.feeds = [];
    return;
  }
  const editions = new Editions(model);
  const heads = editions.all.map((edition) => {
    const settings = editions.settingsOf(edition);
    const links = blogs
      .filter((blog) => editions.scopeOf(edition).includes(editions.of(blog)))
      .flatMap(({ feeds = [], title: name = wordsFor(settings)("blog") }) =>
        feeds.map(
          ({ format, url, title = name }): HeadTag => ({
            tag: "link",
            attrs: { rel: "alternate", type: MEDIA_TYPES[format], title, href: url },
          }),
        ),
      );
    return [...(settings.head ?? []), ...links];
  });
  if (!model.editions?.length) model.settings.head = heads[0];
  for (const [index, edition] of (model.editions ?? []).entries()) {
    edition.settings = { ...edition.settings, head: heads[index] };
  }
}
