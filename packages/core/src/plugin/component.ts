import type { GenericSchema } from "valibot";
import type { Block, Component, Props } from "../tree/nodes.ts";
import type { Report } from "./plugin.ts";

/** How each target draws a component. A renderer's package adds its entry by declaration merging. */
// biome-ignore lint/suspicious/noEmptyInterface: renderers fill it in
export interface Drawings {}

/** The one declaration of a component: it drives reading, validation, messages and the reference. */
export interface ComponentDefinition {
  /** Lower case with hyphens. `link-preview` is `<LinkPreview>` in JSX. */
  name: string;
  description: string;
  /** Whether it stands in a line of text. */
  inline?: boolean;
  /** Whether a block component stays in a line of text where it is written in one. */
  alsoInline?: boolean;
  /** Whether it takes no body, so that `@name` needs no `@end`. */
  empty?: boolean;
  /** A Valibot schema for each prop. A prop is required unless its schema is optional. */
  props?: Record<string, GenericSchema>;
  /** Other names for the component, each with the props that it implies. */
  aliases?: Record<string, Props>;
  /** Other names for its props, as in `cols: "columns"`. The target `title` is the component's title. */
  propAliases?: Record<string, string>;
  /** The prop that an unnamed argument fills, as in `::video[URL]`. By default that is the title. */
  argument?: string;
  /** The component that must hold it. Strays that stand side by side are wrapped in one. */
  parent?: string;
  /** Brings the body into its one shape, whatever the spelling. Blocks that it returns replace the node. */
  shape?(node: Component, report: Report): Block[] | undefined;
  /** A target without a drawing shows the title and the children. */
  draw?: Drawings;
}
