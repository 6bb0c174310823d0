import type { HtmlContext } from "../context.ts";
import { findIcon } from "./find-icon.ts";
import { similarIcon, standInIcon } from "./similar-icon.ts";

const IMAGE_ADDRESS = /^https?:\/\/|\.(?:svg|png|jpe?g|gif|webp|avif|ico)(?:[?#]|$)/i;

/** An icon is an image's address, an emoji or a name. A name from no known set gives "", and a note. */
export function iconPicture(icon: string, html: HtmlContext): string {
  if (IMAGE_ADDRESS.test(icon)) {
    const src = html.url(icon);
    return src && `<img src="${src}" alt="" />`;
  }
  if (/\P{ASCII}/u.test(icon)) return html.escape(icon);
  const shapes = findIcon(icon) ?? similarIcon(icon) ?? standInIcon(icon);
  if (shapes) return `<svg viewBox="0 0 24 24" width="16" height="16">${shapes}</svg>`;
  html.report({
    id: "icon-unknown",
    severity: "info",
    message: `There is no icon named ${JSON.stringify(icon)}, so none is drawn.`,
    hint: "Use a name from https://lucide.dev/icons, an emoji or the path of an image.",
  });
  return "";
}
