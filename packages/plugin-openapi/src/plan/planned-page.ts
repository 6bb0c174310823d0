import type { SitePage } from "@marquetry/site-model";

/** A row of a page that lists operations or tags. */
export interface Listed {
  title: string;
  href: string;
  method?: string;
  path?: string;
}

/** The part of a spec that a page stands for. */
export interface ApiPart {
  spec: string;
  kind: "overview" | "tag" | "operation";
  /** A tag's name or an `operationId`, by which descriptions link to it. */
  id?: string;
  listed?: Listed[];
}

export type PlannedPage = SitePage & { apiPart?: ApiPart };

/** A URL of the site as a link writes it. */
export const hrefOf = (url: string): string => url.replace(/[%?#]/g, encodeURIComponent);
