export interface Dialects {
  to: string;
  /** Read every page in this one. */
  dialect?: string;
}
