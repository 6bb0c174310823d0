import type { FooterColumn } from "@marquetry/site-model";
import { type Data, dataOf, listOf, stringOf } from "@marquetry/source-kit";
import type { Messages } from "../translations.ts";
import { hrefOf, type Link, linksIn } from "./links.ts";

/** The footer's links are columns, or one row. */
export function footerColumns(footer: Data, messages: Messages): FooterColumn[] {
  function linksOf(item: Data): Link[] {
    const label = stringOf(item.label);
    if (!label) return linksIn(item.html);
    return [{ label: messages(`link.item.label.${label}`) ?? label, href: hrefOf(item) }];
  }

  function columnOf(column: Data): FooterColumn {
    const title = stringOf(column.title);
    return {
      title: title ? (messages(`link.title.${title}`) ?? title) : undefined,
      items: listOf(column.items).map(dataOf).flatMap(linksOf),
    };
  }

  const links = listOf(footer.links).map(dataOf);
  const columns = links.some((link) => "items" in link)
    ? links.map(columnOf)
    : [{ items: links.flatMap(linksOf) }];
  return columns.filter(({ items }) => items.length > 0);
}
