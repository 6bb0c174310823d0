import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { renderBreadcrumbs } from "./breadcrumbs.ts";
import { directionOf, renderDocument } from "./document.ts";
import { renderFooter } from "./footer.ts";
import { renderAgentPointer, withCopyPage } from "./for-agents.ts";
import { renderHeadTags } from "./head-tags.ts";
import { renderHeader, withPhoneMenu } from "./header.ts";
import { renderNavigationList } from "./navigation.ts";
import { renderNotices } from "./notices.ts";
import { renderOutline } from "./outline.ts";
import { renderTabList, renderTabRow } from "./tabs.ts";
import { renderTopBar } from "./top-bar.ts";
import { renderScriptWords, wordsOf } from "./words.ts";

/**
 * The inline script of every page, which a Content-Security-Policy must allow by its hash.
 * It is inline so that the reader's colour scheme holds from the first paint. Blocked storage throws.
 */
export const INLINE_SCRIPT = `try{document.documentElement.dataset.scheme=localStorage["mq-scheme"]||""}catch{}`;

// The shell's only id. No slug rule keeps a colon, so it cannot clash with a heading.
const CONTENT_ID = "mq:content";

/** A whole page of a site. */
export function renderPage(view: PageView): string {
  const { title, siteTitle } = view;
  const ownTitle = view.headTags?.findLast(({ tag }) => tag === "title")?.content;
  const hasOwnDescription = view.headTags?.some(
    ({ tag, attrs }) => tag === "meta" && attrs?.name === "description",
  );
  return renderDocument({
    title: ownTitle ?? [...new Set([title, siteTitle])].filter(Boolean).join(" · "),
    description: hasOwnDescription ? undefined : view.description,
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
    ...renderScriptWords(view),
    `<script>${INLINE_SCRIPT}</script>`,
    ...stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`),
    ...scripts.map((src) => `<script defer src="${escapeHtml(src)}"></script>`),
  ].join("\n");
}

function body(view: PageView): string {
  const words = wordsOf(view);
  const heading = view.showTitle ? `<h1>${escapeHtml(view.title)}</h1>\n` : "";
  return `<a class="mq-skip-link" href="#${CONTENT_ID}">${escapeHtml(words("skip_to_content"))}</a>
${renderAgentPointer(view)}${renderHeader(view)}
${renderTabRow(view.tabs ?? [], words)}
<div class="mq-layout mq-layout-${view.layout ?? "sidebar"}">
${withPhoneMenu(view, navigation(view))}
<div class="mq-page-shell"${view.room ? ` data-room="${escapeHtml(view.room)}"` : ""}>
${renderOutline(view.outline, words)}
<div class="mq-page"${placement(view)}>
${renderNotices(view)}${withCopyPage(renderBreadcrumbs(view.breadcrumbs ?? [], words), view)}<main class="mq-main" id="${CONTENT_ID}"${language(view)}>
${heading}${view.content}</main>
${renderFooter(view)}
</div>
</div>
</div>`;
}

/** The sidebar or top bar, which is also the phone's menu. */
function navigation(view: PageView): string {
  const words = wordsOf(view);
  const list = view.layout === "topnav" ? renderTopBar(view.nav, words) : renderNavigationList(view.nav);
  const forPhones = renderTabList(view.tabs ?? []);
  if (!list && !forPhones) return "";
  const label = escapeHtml(words("site_navigation"));
  return `<nav class="mq-nav${list ? "" : " mq-nav-phone"}" aria-label="${label}">${forPhones}${list}</nav>`;
}

function language({ contentLanguage }: PageView): string {
  if (!contentLanguage) return "";
  const { lang, dir = directionOf(lang) } = contentLanguage;
  return ` lang="${escapeHtml(lang)}" dir="${escapeHtml(dir)}"`;
}

function placement({ width, align, room }: PageView): string {
  if (room) return "";
  const side = align ? ` data-align="${escapeHtml(align)}"` : "";
  return side + (width ? ` style="--mq-page-width:${Number(width)}%"` : "");
}
