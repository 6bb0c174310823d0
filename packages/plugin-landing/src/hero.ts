import type { Block, Heading, Inline } from "@marquetry/core";
import type { Hero, HeroAction } from "@marquetry/site-model";
import { component, paragraph, text, words } from "@marquetry/source-kit";
import { classedBox, classedLine, htmlLine, imagesOf } from "./parts.ts";

/** `title` is the heading that the hero replaces, whose anchor it keeps. */
export function heroBlock(hero: Hero, pageTitle: string, title: Heading | undefined): Block {
  const { tagline, image, actions = [] } = hero;
  const children = headlineOf(hero) ?? title?.children ?? words(pageTitle);
  const copy: Block[] = [{ ...title, type: "heading", depth: 1, children }];
  if (tagline) copy.push(classedLine("mq-landing-tagline", htmlLine(tagline)));
  if (actions.length > 0)
    copy.push(component("actions", {}, [paragraph(actions.flatMap(buttonOf).slice(1))]));

  const parts = [classedBox("mq-landing-copy", copy)];
  if (image) {
    const picture: Block = "html" in image ? { type: "html", value: image.html } : paragraph(imagesOf(image));
    parts.push(classedBox("mq-landing-picture", [picture]));
  }
  return component("hero", { classes: ["mq-landing-hero"] }, parts);
}

function headlineOf({ name, text: headline }: Hero): Inline[] | undefined {
  if (!name) return headline ? htmlLine(headline) : undefined;
  const coloured = htmlLine(`<span class="mq-landing-name">${name}</span>`);
  return headline ? [...coloured, text(" "), ...htmlLine(headline)] : coloured;
}

function buttonOf({ label, href, variant = "primary", icon }: HeroAction): Inline[] {
  // A secondary action is the plain button, since the variant of that name has a colour of its own.
  const look = variant === "primary" ? { variant } : { classes: [`mq-landing-${variant}`] };
  const props = { href, ...look, ...(icon && { icon }) };
  return [text(" "), { type: "inlineComponent", name: "button", props, children: words(label) }];
}
