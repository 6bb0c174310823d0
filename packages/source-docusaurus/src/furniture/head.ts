import type { HeadTag } from "@marquetry/site-model";
import { type Data, dataOf, isExternal, listOf, stringOf } from "@marquetry/source-kit";

/** Docusaurus replaces these on each page, as the themes do. */
const OF_EACH_PAGE = /^(?:description|og:(?:title|description|url))$/;

/** `headTags`, `metadata`, `scripts`, and the `stylesheets` that bring fonts from another site. */
export function headOf(config: Data): HeadTag[] {
  const base = stringOf(config.baseUrl) ?? "/";

  function tagOf(tag: string, attributes: Data, content?: string): HeadTag {
    const attrs: NonNullable<HeadTag["attrs"]> = {};
    for (const [name, value] of Object.entries(attributes)) {
      const isBelowBase = /^(?:href|src)$/.test(name) && String(value).startsWith(base);
      if (isBelowBase) attrs[name] = String(value).slice(base.length - 1);
      else if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
        attrs[name] = value;
    }
    return { tag, attrs, content };
  }

  const written = listOf(config.headTags)
    .map(dataOf)
    .map((one) => tagOf(stringOf(one.tagName) ?? "", dataOf(one.attributes), stringOf(one.innerHTML)));
  const metadata = listOf(dataOf(config.themeConfig).metadata)
    .map(dataOf)
    .filter(({ name, property }) => !OF_EACH_PAGE.test(stringOf(name ?? property) ?? ""));
  const fonts = stylesheetsOf(config).filter(
    ({ href }) => isExternal(String(href)) && /font/i.test(String(href)),
  );
  const scripts = listOf(config.scripts).map((one) => (typeof one === "string" ? { src: one } : dataOf(one)));
  return [
    ...written.filter(({ tag }) => /^[a-z]+$/.test(tag)),
    ...metadata.map((attributes) => tagOf("meta", attributes)),
    ...fonts.map((attributes) => tagOf("link", { rel: "stylesheet", ...attributes })),
    ...scripts.filter(({ src }) => src).map((attributes) => tagOf("script", attributes)),
  ];
}

export function stylesheetsOf(config: Data): Data[] {
  return listOf(config.stylesheets).map((one) => (typeof one === "string" ? { href: one } : dataOf(one)));
}
