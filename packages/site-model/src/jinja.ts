/** How a site's pages are run through Jinja before they are read. */
export interface JinjaRule {
  /** What templates can name, as JSON. `page` and the page's front matter are added. */
  values: Record<string, unknown>;
  /** Where `include` and `import` start: empty, or ending in a slash. */
  includeFolder: string;
  /** The opening and closing marks of each kind of tag. */
  delimiters: Record<"variable" | "block" | "comment", [string, string]>;
  /** Only a page whose front matter has `render_macros: true` is run. */
  onRequest?: boolean;
  /** The site has functions in a language that is not run, and its source has said so. */
  hasUnrunFunctions?: boolean;
}
