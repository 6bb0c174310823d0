export interface ProjectPublicOptions {
  /** The page is a guide: every tag counts, even one that could be prose, and the service's rules are checked. */
  native?: boolean;
}
