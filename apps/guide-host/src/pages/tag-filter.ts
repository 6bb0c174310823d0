import { html } from "hono/html";
import type { TagCount } from "../store/records.ts";
import { indexPath } from "./addresses.ts";

/** What Hono's `html` gives: every value in it is escaped, unless it is markup itself. */
export type Markup = ReturnType<typeof html>;

const TAGS_IN_VIEW = 8;

/** The most used tags and the chosen one, with the rest in a fold. All are links, so it needs no script. */
export function tagFilter(tags: readonly TagCount[], chosen: string | undefined): Markup {
  if (tags.length === 0) return html``;
  const inView = new Set(tags.filter(({ tag }, rank) => rank < TAGS_IN_VIEW || tag === chosen));
  const folded = tags.filter((tag) => !inView.has(tag)).sort((a, b) => a.tag.localeCompare(b.tag, "en"));

  const link = ({ tag, count }: TagCount): Markup =>
    chip(indexPath(tag), tag === chosen, html`<bdi>${tag}</bdi> <span>${count}</span>`);
  const fold = html`<details class="host-more-tags">
<summary>${folded.length === 1 ? "1 more tag" : `${folded.length} more tags`}</summary>
<ul>${folded.map(link)}</ul>
</details>`;
  return html`<nav class="host-tags" aria-label="Filter by tag">
<ul>${chip(indexPath(), chosen === undefined, html`All`)}${[...inView].map(link)}</ul>
${folded.length > 0 && fold}
</nav>`;
}

function chip(href: string, isChosen: boolean, label: Markup): Markup {
  return html`<li><a href="${href}" aria-current="${String(isChosen)}">${label}</a></li>`;
}
