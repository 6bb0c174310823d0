import type { ComponentDefinition } from "../plugin/component.ts";
import { contentComponents } from "./content.ts";
import { inlineComponents } from "./inline.ts";
import { layoutComponents } from "./layout.ts";
import { mediaComponents } from "./media.ts";

export const builtInComponents: ComponentDefinition[] = [
  ...contentComponents,
  ...layoutComponents,
  ...mediaComponents,
  ...inlineComponents,
];
