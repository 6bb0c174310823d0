import type { Block, Inline } from "@marquetry/core";
import type { Feature } from "@marquetry/site-model";
import { component, paragraph } from "@marquetry/source-kit";
import { classedLine, htmlLine, imagesOf } from "./parts.ts";

const ICON_NAME = /^[a-z][\w:/-]+$/;
const PICTURE_ADDRESS = /^[^<\s]+\.(?:svg|png|jpe?g|gif|webp|avif)$/i;
const BLOCK_TAG = /<(?:p|div|ul|ol|pre|table|h\d)[\s>]/i;

export function featureGrid(features: Feature[]): Block {
  const props = { columns: columnsFor(features.length), classes: ["mq-features"] };
  return component("grid", props, features.map(cardOf));
}

/** Full rows where the number allows. */
function columnsFor(count: number): number {
  if (count <= 4) return count;
  return count % 3 !== 0 && count % 4 === 0 ? 4 : 3;
}

function cardOf({ title, details, icon, href, linkText }: Feature): Block {
  const body: Block[] = [];
  if (icon) body.push(classedLine("mq-feature-icon", iconOf(icon)));
  if (details)
    body.push(BLOCK_TAG.test(details) ? { type: "html", value: details } : paragraph(htmlLine(details)));
  if (href && linkText) body.push(classedLine("mq-feature-link", htmlLine(linkText)));
  return component("card", { classes: ["mq-feature"], ...(href && { href }) }, body, htmlLine(title));
}

function iconOf(icon: NonNullable<Feature["icon"]>): Inline[] {
  if (typeof icon !== "string") return imagesOf(icon);
  if (PICTURE_ADDRESS.test(icon)) return imagesOf({ src: icon });
  if (!ICON_NAME.test(icon)) return htmlLine(icon);
  return [{ type: "inlineComponent", name: "icon", props: { name: icon }, children: [] }];
}
