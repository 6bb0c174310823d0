import { escapeHtml } from "@marquetry/core/kit";
import type { HeadTag } from "@marquetry/site-model";
import type { PageView } from "../view/page.ts";

const EMPTY_TAGS = new Set(["meta", "link", "base"]);
const RAW_TAGS = new Set(["script", "style", "noscript", "template"]);
const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

/** What a page tells search engines, link previews and the search button. Any layout's head needs these. */
export function renderHeadTags(view: PageView): string[] {
  const { title, siteTitle, description, canonicalUrl, imageUrl, headTags = [], alternates = [] } = view;
  // A tag of the site's own takes the place of ours.
  const taken = new Set(headTags.map(({ attrs }) => attrs?.property ?? attrs?.name ?? attrs?.rel));
  const ours = (attribute: "name" | "property", name: string, content: string | undefined) =>
    taken.has(name) ? "" : meta(`${attribute}="${name}"`, content);
  return [
    link('rel="icon"', view.faviconHref),
    taken.has("canonical") ? "" : link('rel="canonical"', canonicalUrl),
    ...alternates.map(({ lang, href }) => link(`rel="alternate" hreflang="${escapeHtml(lang)}"`, href)),
    link('rel="alternate" type="text/markdown"', view.markdownHref),
    meta('name="robots"', view.noindex ? "noindex" : undefined),
    ours("property", "og:type", "website"),
    ours("property", "og:title", title),
    ours("property", "og:site_name", siteTitle),
    ours("property", "og:description", description),
    ours("property", "og:url", canonicalUrl),
    ours("property", "og:image", imageUrl),
    ours("name", "twitter:card", imageUrl && "summary_large_image"),
    meta('name="mq-search"', view.searchHref),
    ...headTags.filter((tag) => tag.tag !== "title" && !repeatsIcon(tag, view)).map(renderTag),
  ].filter(Boolean);
}

function repeatsIcon({ attrs }: HeadTag, { faviconHref }: PageView): boolean {
  return attrs?.rel === "icon" && attrs.href === faviconHref;
}

function renderTag({ tag, attrs = {}, content = "" }: HeadTag): string {
  const attributes = Object.entries(attrs)
    .filter(([name, value]) => value !== false && ATTRIBUTE_NAME.test(name))
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`));
  const opening = `<${tag}${attributes.join("")}>`;
  if (EMPTY_TAGS.has(tag)) return opening;
  // Code cannot be escaped, but it must not end its own element.
  const inner = RAW_TAGS.has(tag)
    ? content.replace(new RegExp(`</(?=${tag})`, "gi"), "<\\/")
    : escapeHtml(content);
  return `${opening}${inner}</${tag}>`;
}

function link(attributes: string, href: string | undefined): string {
  return href ? `<link ${attributes} href="${escapeHtml(href)}">` : "";
}

function meta(attribute: string, content: string | undefined): string {
  return content ? `<meta ${attribute} content="${escapeHtml(content)}">` : "";
}
