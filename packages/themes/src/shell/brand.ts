import { escapeHtml } from "@marquetry/core/kit";
import { wordsFor } from "@marquetry/words";
import type { PageView } from "../view/page.ts";

/** The logo and the site's title, as a link to its home page. */
export function renderBrand(view: PageView): string {
  const { siteTitle, homeHref, logoHref, darkLogoHref } = view;
  const isAlone = logoHref !== undefined && (view.hidesTitle || siteTitle === "");
  const image = (href: string, classes: string) =>
    `<img class="${classes}" src="${escapeHtml(href)}" alt="">`;
  const light = logoHref ? image(logoHref, "mq-nav-logo") : (view.logoIcon ?? "");
  const dark = darkLogoHref ? image(darkLogoHref, "mq-nav-logo mq-logo-dark") : "";
  const label = isAlone
    ? ` aria-label="${escapeHtml(siteTitle || (view.words ?? wordsFor({}))("home"))}"`
    : "";
  const title = isAlone ? "" : `<span>${escapeHtml(siteTitle)}</span>`;
  return `<a class="mq-nav-brand" href="${escapeHtml(homeHref)}"${label}>${light}${dark}${title}</a>`;
}
