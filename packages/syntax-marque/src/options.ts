/** What a dialect may say of Marque's notation. By default, only what cannot be mistaken for prose is read. */
export interface MarqueOptions {
  /** The page was written for Marque: every `@tag` line is a directive, and `[Go →](a)` is a button. */
  native?: boolean;
  /**
   * Tags that the site defines itself. Each keeps its tag as the node's name, with its modifiers as
   * `props.classes` and its name as `props.name`.
   */
  siteTags?: Record<string, "block" | "inline">;
}
