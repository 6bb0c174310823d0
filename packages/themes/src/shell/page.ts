import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { renderDocument } from "./document.ts";
import { renderFooter } from "./footer.ts";
import { renderHeadTags } from "./head-tags.ts";
import { renderHeader } from "./header.ts";
import { renderNavigation } from "./navigation.ts";
import { renderOutline } from "./outline.ts";
import { renderTopBar } from "./top-bar.ts";

/**
 * The shell's only inline script, which a Content-Security-Policy must allow by its hash.
 * It is inline so that the reader's colour scheme holds from the first paint. Blocked storage throws.
 */
export const INLINE_SCRIPT = `try{document.documentElement.dataset.scheme=localStorage["mq-scheme"]||""}catch{}`;

// The shell's only id. No slug rule keeps a colon, so it cannot clash with a heading.
const CONTENT_ID = "mq:content";

/** A whole page of a site. */
export function renderPage(view: PageView): string {
  const { title, siteTitle } = view;
  return renderDocument({
    title: [...new Set([title, siteTitle])].filter(Boolean).join(" · "),
    description: view.description,
    lang: view.lang,
    dir: view.dir,
    head: pageHead(view),
    body: body(view),
  });
}

export function pageHead(view: PageView): string {
  const { stylesheets, scripts } = view;
  return [
    ...renderHeadTags(view),
    `<script>${INLINE_SCRIPT}</script>`,
    ...stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`),
    ...scripts.map((src) => `<script defer src="${escapeHtml(src)}"></script>`),
  ].join("\n");
}

function body(view: PageView): string {
  const topnav = view.layout === "topnav";
  const heading = view.showTitle ? `<h1>${escapeHtml(view.title)}</h1>\n` : "";
  return `<a class="mq-skip-link" href="#${CONTENT_ID}">Skip to content</a>
${renderHeader(view)}
<div class="mq-layout mq-layout-${topnav ? "topnav" : "sidebar"}">
${topnav ? renderTopBar(view.nav) : renderNavigation(view.nav)}
<div class="mq-page-shell">
${renderOutline(view.outline)}
<div class="mq-page"${placement(view)}>
<main class="mq-main" id="${CONTENT_ID}">
${heading}${view.content}</main>
${renderFooter(view)}
</div>
</div>
</div>`;
}

function placement({ width, align }: PageView): string {
  const side = align ? ` data-align="${escapeHtml(align)}"` : "";
  return side + (width ? ` style="--mq-page-width:${Number(width)}%"` : "");
}
