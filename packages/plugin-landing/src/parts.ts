import type { Block, Inline } from "@marquetry/core";
import { decodeEntities } from "@marquetry/core/kit";
import type { Picture } from "@marquetry/site-model";
import { component, paragraph, text } from "@marquetry/source-kit";

const TAG = /(<(?:svg|style|script)\b.*?<\/(?:svg|style|script)>|<\/?[a-z!][^<>]*>)/is;

/** A line of HTML as tags and text, the way a page's own inline HTML is read. */
export function htmlLine(html: string): Inline[] {
  return html.split(TAG).flatMap((part, index): Inline | [] => {
    if (part === "") return [];
    return index % 2 === 1 ? { type: "html", value: part } : text(decodeEntities(part));
  });
}

export function classedLine(name: string, children: Inline[]): Block {
  return { ...paragraph(children), props: { classes: [name] } };
}

export function classedBox(name: string, children: Block[]): Block {
  return component("container", { classes: [name] }, children);
}

/** One image, or one for each colour scheme. */
export function imagesOf({ src, dark, alt = "" }: Picture): Inline[] {
  const image = (url: string): Inline => ({ type: "image", url, title: null, alt });
  if (!dark) return [image(src)];
  return [
    { ...image(src), props: { classes: ["mq-only-light"] } },
    { ...image(dark), props: { classes: ["mq-only-dark"] } },
  ];
}
