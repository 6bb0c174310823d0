import type { ComponentDefinition } from "@marquetry/core";

/** A syntax cannot import a renderer, so what it needs of a drawing's context is typed here. */
interface Parts {
  title(): string;
  body(): string;
}

/** An ornament holds nothing, so whatever an author puts in one follows it. */
function drawnAs(markup: string): ComponentDefinition["draw"] {
  const drawings: object = {
    html: (_node: unknown, html: Parts): string =>
      markup + [html.title(), html.body()].filter(Boolean).join(" "),
  };
  return drawings;
}

/** Marque's bundled ornaments, which no other notation has. */
export const decorations: ComponentDefinition[] = [
  {
    name: "sparkle",
    description: "A decorative star",
    inline: true,
    empty: true,
    draw: drawnAs('<span class="mq-sparkle" aria-hidden="true">✦</span>'),
  },
  {
    name: "spotlight",
    description: "An empty block for a theme to decorate",
    empty: true,
    draw: drawnAs('<div class="mq-spotlight" aria-hidden="true"></div>\n'),
  },
];
