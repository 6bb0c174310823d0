export interface DirectivesOptions {
  /** Reads `:name[…]{…}` in a line of text. On by default. */
  inline?: boolean;
  /** Containers that mean nothing here, such as VitePress's `raw`: only their content is kept. */
  unwrap?: string[];
}
