import { capitalised, escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import type { HeaderLink } from "../view/surroundings.ts";
import { renderBanner } from "./banner.ts";
import { renderFooterLinks } from "./footer.ts";
import { renderItems } from "./header-links.ts";
import { renderLastUpdated } from "./last-updated.ts";
import { renderNavigationList } from "./navigation.ts";
import { renderNotices } from "./notices.ts";
import { renderPlainNavigation } from "./own-navigation.ts";
import { pageHead } from "./page.ts";
import { renderPager } from "./pager.ts";
import { renderPicker } from "./pickers.ts";

/** What a site's own shell needs besides the page. Every address is one to write on that page. */
export interface OwnShellView {
  /** The top of the site, ending in a slash. */
  rootHref: string;
  commonCss: string;
  layoutCss: string;
  themeCss: string;
  /** The layout's styles are the site's, and so are written for Marque's menu. */
  plainNavigation: boolean;
  /** The site's script answers the search button, so ours must leave it alone. */
  hasOwnSearch: boolean;
  theme: string;
  /** What a theme switcher offers. Empty if the page is not to be switched. */
  themes: { name: string; href: string }[];
}

const KEY = /\{\{\s*([\w.-]+)\s*\}\}/g;
const ROOT_ADDRESS = /(\s(?:href|src|action|poster)=["'])\/(?!\/)/gi;
const FIRST_STYLES = /<link\b[^<>]*stylesheet|<style\b|<\/head>|<body\b|\{\{\s*content\s*\}\}/i;
const HEAD_END = /<\/head>|<body\b|\{\{\s*content\s*\}\}/i;
const STYLE_KEYS = ["common_css", "layout_css", "theme_css"];

export function usesKey(template: string, key: string): boolean {
  return [...template.matchAll(KEY)].some((match) => match[1] === key);
}

/** Adds the links that a shell leaves out, and makes its `/…` addresses work under any base. */
export function prepareShell(written: string): string {
  let shell = written.replace(/(href=["'])\/?theme\.css(?=["'])/gi, "$1{{ theme_css }}");
  // Backwards, so that each missing link goes in before the one that must follow it.
  let next = HEAD_END;
  for (const key of STYLE_KEYS.toReversed()) {
    const link = `<link rel="stylesheet" href="{{ ${key} }}">\n`;
    if (!usesKey(shell, key)) shell = shell.replace(next.test(shell) ? next : HEAD_END, `${link}$&`);
    next = new RegExp(`<link\\b[^<>]*\\{\\{\\s*${key}\\s*\\}\\}`, "i");
  }
  return shell.replace(FIRST_STYLES, "{{ marquetry_head }}\n$&").replace(ROOT_ADDRESS, "$1{{ root }}");
}

/** Fills a prepared shell in one pass, so that `{{ … }}` in a page stays as it is. */
export function renderOwnShell(shell: string, view: PageView, own: OwnShellView): string {
  const values = new Map(Object.entries({ ...textKeys(view, own), ...markupKeys(view, own) }));
  return shell.replace(KEY, (_, key: string) => values.get(key) ?? "");
}

function textKeys(view: PageView, own: OwnShellView): Record<string, string> {
  const texts = {
    document_title: [...new Set([view.siteTitle, view.title])].filter(Boolean).join(" — "),
    title: view.title,
    site_title: view.siteTitle,
    description: view.description ?? "",
    edit_url: view.editUrl ?? "",
    home: view.homeHref,
    repo: view.repoUrl ?? "",
    lang: view.lang ?? "en",
    root: own.rootHref,
    common_css: own.commonCss,
    layout_css: own.layoutCss,
    theme_css: own.themeCss,
    theme_switcher_current_label: labelOf(own.theme),
  };
  // A shell may put these between single quotes too.
  const escaped = (text: string) => escapeHtml(text).replaceAll("'", "&#39;");
  return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, escaped(text)]));
}

function markupKeys(view: PageView, own: OwnShellView): Record<string, string> {
  const option = ({ name }: { name: string }) =>
    `<option value="${escapeHtml(name)}"${name === own.theme ? " selected" : ""}>${escapeHtml(labelOf(name))}</option>`;
  return {
    marquetry_head: pageHead(view) + (own.hasOwnSearch ? `\n<meta name="mq-search" content="">` : ""),
    content: (view.showTitle ? `<h1>${escapeHtml(view.title)}</h1>\n` : "") + view.content,
    nav: own.plainNavigation ? renderPlainNavigation(view.nav) : renderNavigationList(view.nav),
    page_nav: renderPager(view),
    banner: renderBanner(view),
    header_links: list("mq-header-links", view.headerLinks),
    social_links: list("mq-social", view.socialLinks),
    version_picker: renderPicker(view, "version", "bar"),
    language_picker: renderPicker(view, "language", "bar"),
    notices: renderNotices(view),
    last_updated: renderLastUpdated(view),
    footer_links: renderFooterLinks(view),
    copyright: view.copyrightHtml ?? "",
    page_main_style: placement(view),
    page_summary_attr: view.outline.length > 0 ? ` data-page-summary="true"` : "",
    footer_repo_hidden: view.repoUrl ? "" : " hidden",
    theme_switcher_hidden: own.themes.length > 0 ? "" : " hidden",
    theme_switcher_options: own.themes.map(option).join(""),
    theme_switcher_config_json: switcherConfig(own),
  };
}

function list(name: string, links: readonly HeaderLink[] = []): string {
  return links.length > 0 ? `<ul class="${name}">${renderItems(links, "bar")}</ul>` : "";
}

function placement({ width, align }: PageView): string {
  const rules = [
    width && `--page-width:${Number(width)}%;--page-max-w:none;--mq-page-width:${Number(width)}%`,
    align === "left" && "--page-margin-left:0",
    align === "right" && "--page-margin-right:0",
  ].filter(Boolean);
  return rules.length > 0 ? ` style="${rules.join(";")}"` : "";
}

function switcherConfig({ theme, themes }: OwnShellView): string {
  const config = {
    storageKey: "mq-theme",
    defaultTheme: theme,
    pageTheme: theme,
    canSwitch: themes.length > 0,
    themes: Object.fromEntries(themes.map(({ name, href }) => [name, { href, label: labelOf(name) }])),
  };
  return JSON.stringify(config).replaceAll("<", "\\u003c");
}

function labelOf(theme: string): string {
  return capitalised(theme.replace(/[/_-]+/g, " "));
}
