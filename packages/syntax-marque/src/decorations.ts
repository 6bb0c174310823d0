import type { ComponentDefinition } from "@marquetry/core";

/** A syntax cannot import a renderer, so the one thing that it needs of a drawing is typed here. */
function drawnAs(markup: string): ComponentDefinition["draw"] {
  const drawings: object = { html: (): string => markup };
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
