import type { OwnComponents, ParsedPage, StartContext } from "@marquetry/site-model";

export interface FrameworkContext extends StartContext {
  components: OwnComponents;
}

/** Replaces the uses of a site's own components in a page's tree. */
export type PageDrawer = (page: ParsedPage) => void;

/** Starts once in each thread. */
export type Framework = (context: FrameworkContext) => Promise<PageDrawer>;
