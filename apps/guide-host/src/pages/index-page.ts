import { html } from "hono/html";
import type { GuideSummary } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { addsSignsTo, guidePath, indexPath } from "./addresses.ts";
import { type HostPage, SITE_TITLE } from "./shell.ts";
import { type Markup, tagFilter } from "./tag-filter.ts";

const GUIDES_A_PAGE = 30;

/** One page of the published guides, counted from 1. Undefined if there is no such page. */
export function indexPage(store: Store, tag: string | undefined, page: number): HostPage | undefined {
  const tags = store.publicTags();
  const alike = tags.map((known) => known.tag).filter((known) => tag && addsSignsTo(known, tag));
  const guides = guidesFor(store, tag, alike);
  const pages = Math.max(1, Math.ceil(guides.length / GUIDES_A_PAGE));
  if (!Number.isInteger(page) || page < 1 || page > pages) return undefined;

  const shown = guides.slice((page - 1) * GUIDES_A_PAGE, page * GUIDES_A_PAGE);
  const content = html`<h1>${tag ? html`Tagged <bdi>${tag}</bdi>` : "All guides"}</h1>
<p class="host-lead">${guides.length > 0 ? tally(guides.length, page, pages) : emptyNotice(tag)}</p>
${alike.length > 0 && html`<p>See also ${alike.map((other) => html`${badge(other)} `)}</p>`}
${tagFilter(tags, tag)}
${shown.length > 0 && html`<ul class="host-guides">${shown.map(card)}</ul>`}`;

  const linkTo = (other: number): HostPage["next"] =>
    other >= 1 && other <= pages ? { title: `Page ${other}`, href: indexPath(tag, other) } : undefined;
  return {
    title: tag ? `Tagged ${tag}` : SITE_TITLE,
    content: String(content),
    previous: linkTo(page - 1),
    next: linkTo(page + 1),
  };
}

/** `/?tag=c` shows the guides on C++ and C# if there is none on C, so that no link to it leads to an empty page. */
function guidesFor(store: Store, tag: string | undefined, alike: string[]): GuideSummary[] {
  const guides = store.publishedGuides(tag);
  if (guides.length > 0 || alike.length === 0) return guides;
  return store.publishedGuides().filter(({ tags }) => tags.some((own) => alike.includes(own)));
}

function badge(tag: string): Markup {
  return html`<a class="mq-badge" href="${indexPath(tag)}">${tag}</a>`;
}

function tally(count: number, page: number, pages: number): string {
  const guides = count === 1 ? "1 guide" : `${count} guides`;
  return pages > 1 ? `${guides}, page ${page} of ${pages}` : guides;
}

function emptyNotice(tag: string | undefined): string {
  return tag
    ? "No published guide has this tag."
    : "Nothing is published yet. A guide appears here once it has been submitted and approved.";
}

function card({ slug, title, summary, difficulty, minutes, tags }: GuideSummary): Markup {
  return html`<li class="mq-card host-guide">
<h2 dir="auto"><a class="host-guide-link" href="${guidePath(slug)}">${title}</a></h2>
<p class="host-guide-summary" dir="auto">${summary}</p>
<div class="host-guide-foot">
<p class="host-guide-facts">${difficulty}${minutes ? ` · ${minutes} min` : ""}</p>
<p class="host-guide-tags">${tags.map(badge)}</p>
</div>
</li>`;
}
