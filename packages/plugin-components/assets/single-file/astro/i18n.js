// Stands for `astro:i18n`.
import { drawing } from "react";

export function getRelativeLocaleUrl(locale, path = "") {
  const prefix = drawing.page.context.locales?.find((one) => one.toLowerCase() === locale.toLowerCase());
  return `/${prefix ?? ""}/${path}`.replace(/\/+/g, "/");
}
