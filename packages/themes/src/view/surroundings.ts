/** What stands above and below a page. */
export interface SurroundingsView {
  homeHref: string;
  repoUrl?: string | undefined;
  /** Where the page's source can be changed. */
  editUrl?: string | undefined;
}
