import type { Block } from "@marquetry/core";
import type { Feature } from "@marquetry/site-model";
import { htmlText } from "../data/html-text.ts";
import { component, paragraph, words } from "../pages/nodes.ts";

/** A landing page's features as a grid of cards, or nothing if it has none. */
export function featureCards(features: Feature[] = []): Block[] {
  return features.length > 0 ? [component("grid", {}, features.map(cardOf))] : [];
}

function cardOf({ title, details, href, linkText }: Feature): Block {
  const lines = [details, linkText].flatMap((html) => htmlText(html) || []);
  const body = lines.map((line) => paragraph(words(line)));
  return component("card", href ? { href } : {}, body, words(htmlText(title) ?? ""));
}
