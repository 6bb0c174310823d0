export interface Dialects {
  /** The dialect to write, or `json` for the tree. */
  to: string;
  /** Read every page in this one. */
  dialect?: string;
}
