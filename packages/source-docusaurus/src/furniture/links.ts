import { decodeEntities } from "@marquetry/core/kit";
import { type Data, htmlText, isExternal, stringOf } from "@marquetry/source-kit";

export interface Link {
  label: string;
  href?: string;
}

const ANCHOR = /<a\b([^<>]*)>(.*?)<\/a>/gis;

/** Where an item of the navbar or the footer leads. A `to` starts at the top, with or without its slash. */
export function hrefOf(item: Data): string | undefined {
  const href = (stringOf(item.to) ?? stringOf(item.href))?.replace(/^pathname:\/\//, "");
  if (!href || href === "#") return undefined;
  return isExternal(href) || /^[/#]/.test(href) ? href : `/${href}`;
}

/** The links in some HTML, or else its words. A link around a picture takes the picture's description. */
export function linksIn(html: unknown): Link[] {
  const links = [...(stringOf(html) ?? "").matchAll(ANCHOR)].flatMap(([whole, attributes = "", inner]) => {
    const href = hrefOf({ href: attributeIn(attributes, "href") });
    const label = htmlText(inner) ?? attributeIn(whole, "aria-label|alt|title") ?? hostOf(href);
    return label ? { label, href } : [];
  });
  const text = htmlText(html);
  return links.length === 0 && text ? [{ label: text }] : links;
}

export function hostOf(href: string | undefined): string | undefined {
  return (href && URL.canParse(href) && new URL(href).hostname.replace(/^www\./, "")) || undefined;
}

function attributeIn(html: string, names: string): string | undefined {
  const value = new RegExp(`\\s(?:${names})=(["'])(.+?)\\1`, "is").exec(html)?.[2];
  return value && decodeEntities(value);
}

/** HTML as Markdown that means the same: on one line, and with no sign in its words taken for markup. */
export function markdownOf(html: unknown): string | undefined {
  const line = stringOf(html)?.replace(/\s+/g, " ").trim();
  return line?.replace(/<(script|style)\b.*?<\/\1>|<[^<>]*>|[\\*_`[\]~]|^[#>+-]|(?<=^\d+)[.)]/g, (part) =>
    part.length > 1 ? part : `&#${part.charCodeAt(0)};`,
  );
}
