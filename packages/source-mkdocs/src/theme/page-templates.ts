import { escapeHtml } from "@marquetry/core/kit";
import type { Hero, HeroAction, SiteFolder } from "@marquetry/site-model";
import { asText, htmlText, reportAtLine, runsCode, stringOf, UNLISTED } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import type { MkDocsPage } from "../pages.ts";
import { templateValues } from "./blocks.ts";
import { elementsIn, inlineHtml } from "./html.ts";
import { blockOf, plainHtml, UNKNOWN } from "./jinja.ts";
import { overrideNamed } from "./overrides.ts";

/** Does for a page what the `template` of its front matter would. `next` follows it in the navigation. */
export function withTemplate(
  folder: SiteFolder,
  site: Configuration,
  page: MkDocsPage,
  { isHome, next }: { isHome: boolean; next?: MkDocsPage },
): MkDocsPage {
  const name = stringOf(page.frontmatter.template);
  if (!name || name === "main.html") return page;
  const location = stringOf(page.frontmatter.location);
  if (name === "redirect.html" && location && !runsCode(location)) return leadingTo(location, page);
  const file = overrideNamed(folder, site, name);
  if (!file) return page;

  const template = folder.readText(file) ?? "";
  const nextPage = next && { url: next.url, title: escapeHtml(next.title) };
  const own = { title: escapeHtml(page.title), meta: page.frontmatter, next_page: nextPage };
  const html = plainHtml(template, { ...templateValues(site), page: own });
  const content = blockOf(template, "content");
  const isStub = content !== undefined && !/super\(\)|page\.content/.test(content);
  const written = isHome || isStub ? openingOf(html) : undefined;
  const hero = written?.hero ?? (isHome && isStub ? usualHero(site, page, next) : undefined);
  if (!page.from) {
    const source = written ? "its headline, text, picture and buttons" : "the site's name and description";
    const outcome = hero ? `The page opens with ${source}.` : "The page shows its Markdown.";
    reportAtLine(folder, page.file, (line) => line.includes(name), {
      id: "config-unsupported",
      severity: "info",
      message: `The template \`${name}\` is not run. ${outcome}`,
      hint: "Write in the page whatever else the template shows.",
    });
  }
  if (!hero) return page;
  const bare = { sidebar: false, outline: false, breadcrumbs: false, prev: false, next: false } as const;
  const furniture = { ...page.furniture, ...bare, title: false, width: "wide" } as const;
  return {
    ...page,
    landing: { hero, body: isStub ? (written?.body ?? "") : undefined },
    furniture,
    updated: false,
    editUrl: "",
  };
}

/** The page stays one, since other pages and the navigation may name its file. */
function leadingTo(location: string, page: MkDocsPage): MkDocsPage {
  const head = [{ tag: "meta", attrs: { "http-equiv": "refresh", content: `0; url=${location}` } }];
  const generated = `<a href="${escapeHtml(location)}">${asText(location)}</a>\n`;
  return { ...page, generated, listing: UNLISTED, furniture: { ...page.furniture, head } };
}

/** A template's first headline, with the paragraphs and buttons up to the next heading. */
function openingOf(source: string): { hero: Hero; body: string } | undefined {
  const html = source.replace(/<(script|style)\b.*?<\/\1>/gis, "").split(/<h[2-6]\b/i, 2);
  const opening = /<h1\b/i.test(html[0] ?? "") ? (html[0] ?? "") : "";
  const plain = (name: string) =>
    elementsIn(opening, [name]).filter(({ content }) => !content.includes(UNKNOWN));
  const [headline] = plain("h1");
  if (!headline) return undefined;
  const [tagline, ...paragraphs] = plain("p")
    .map(({ content }) => inlineHtml(content))
    .filter((content) => htmlText(content) && !content.includes("md-button"));
  const picture = plain("img").find(({ attrs }) => attrs.src && !attrs.src.includes(UNKNOWN))?.attrs;
  const actions = plain("a").flatMap(({ attrs: { href, class: classes = "" }, content }): HeroAction[] => {
    const label = htmlText(content);
    if (!label || !href || href.includes(UNKNOWN) || !/button|\bbtn\b/.test(classes)) return [];
    return [{ label, href, variant: classes.includes("primary") ? "primary" : "secondary" }];
  });
  const hero = {
    text: inlineHtml(headline.content),
    tagline,
    image: picture?.src ? { src: picture.src, alt: picture.alt?.replaceAll(UNKNOWN, "") } : undefined,
    actions,
  };
  return { hero, body: paragraphs.map((content) => `<p>${content}</p>`).join("\n") };
}

function usualHero(site: Configuration, page: MkDocsPage, next: MkDocsPage | undefined): Hero {
  const tagline = page.description ?? site.site_description;
  return {
    name: escapeHtml(site.site_name ?? page.title),
    tagline: tagline && escapeHtml(tagline),
    actions: next ? [{ label: next.title, href: next.url, variant: "primary" }] : [],
  };
}
