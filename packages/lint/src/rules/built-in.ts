import type { Plugin } from "@marquetry/core";
import { markerDoubled, markerMalformed, markerMisplaced } from "./alert-markers.ts";
import { lineUnquoted, markerCase, markerGap, spacing } from "./alert-portability.ts";
import { empty, fenceUnquoted, nested, title } from "./alert-structure.ts";
import { colourReference, emoji, wall } from "./alert-style.ts";
import { headingSpace } from "./heading-space.ts";
import { imageAlt } from "./image-alt.ts";

/** The built-in rules. `lint` runs them whether or not this plugin is registered. */
export function lintRules(): Plugin {
  const breaking = [markerMalformed, markerDoubled, markerMisplaced, title, nested, empty, fenceUnquoted];
  const portability = [markerCase, spacing, lineUnquoted, markerGap];
  return {
    name: "lint",
    rules: [...breaking, headingSpace, imageAlt, ...portability, emoji, wall, colourReference],
  };
}
