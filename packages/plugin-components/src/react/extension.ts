import type { AnyComponent, Node } from "@marquetry/core";
import type { PageFile } from "./page-files.ts";

/** What a tool with components of another kind adds to the running of MDX. */
export interface Extension {
  /** More stand-ins for packages. A component that a page imports from one is the tool's, and not the site's own. */
  packages: Record<string, string>;
  /** Code that runs before any of the site's. */
  prelude: string;
  /** The module that a file stands for, by its path from the site's folder. */
  translate(file: string, read: () => string): string | undefined;
  /** A page's tag or expression as JSX. */
  rewrite(code: string): string;
  /** The `slot` prop of each child that has one. */
  slotsOf(use: AnyComponent, within: PageFile): Map<Node, string>;
}
