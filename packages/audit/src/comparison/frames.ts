/** What tells a page's content from the frame that its tool puts around it, and into it. */

/** The first of these that a page has is its content. */
export const CONTENT = [
  ".mq-main",
  ".md-content__inner", // Material for MkDocs
  ".theme-doc-markdown, #__blog-post-container", // Docusaurus
  ".VPHome, .vp-doc", // VitePress
  "main h1#_top, main[data-pagefind-body] .hero, .sl-markdown-content", // Starlight
  "main article",
  "main",
  '[role="main"]', // MkDocs' own themes
  ".main-wrapper", // A page of Docusaurus that is a program
  "body",
];

/** Pages that a tool makes of itself or of other pages. Their addresses count, but not their content. */
export const LISTING = [
  "html.plugin-blog:not(.blog-post-page), html.docs-tags-list-page, html.docs-tags-doc-list-page",
  '[class*="generatedIndexPage"], .md-post--excerpt, [data-blog-page]',
].join(", ");

/** Never a page's text. */
export const UNSEEN = "script, style, template, noscript, head";

/** Controls, labels and drawings that a tool adds. Formulas and diagrams are each tool's own rendering. */
export const FURNITURE = [
  UNSEEN,
  'nav, svg, input, select, iframe, button:not([role="tab"]), [aria-hidden="true"], .sr-only, .visually-hidden',
  "math, mjx-container, .katex, .arithmatex, .math, .mermaid",
  ".headerlink, .header-anchor, .hash-link, .sl-anchor-link",
  ".linenos, .lineno, .line-numbers-wrapper, .gutter, .boring, span.lang",
  ".footnote-ref, .footnote-reference, .footnote-backref, .footnote-definition-label, .footnotes > h2",
  "[data-footnote-ref], [data-footnote-backref]",
  ".md-content__button, .md-source-file, .md-feedback, .md-tags, .toc, .table-of-contents",
  ".sl-blog-metadata, .sl-blog-post-footer, .pagination-links",
  '.theme-doc-footer, [class*="admonitionHeading"], .custom-block-title-default',
].join(", ");

/** Ids that a tool numbers for its own controls: tabs, lines of code and footnotes. */
export const TOOL_ID =
  /^(?:__|_top$|tab-(?:panel-)?\d|:r\w+:$|(?:user-content-)?fn(?:ref)?\d*[-:\d]|footnote-?(?:ref)?\d|fr-.*-\d+$)/i;

/** Pages of the tool's own machinery, to which no reader has a link. */
export const TOOL_PAGE = /(?:^|\/)404(?:\/index)?\.html$|^(?:toc|search|search\/index)\.html$/;

/** mdBook's copy of all other pages, which is a listing too. */
export const PRINT_PAGE = "print.html";

/** Files that programs ask for by name. */
export const FEED = /(?:^|\/)(?:(?:rss|atom|feed\w*)\.(?:xml|json)|llms(?:-full)?\.txt)$/;

/** A name with a checksum in it changes from build to build. */
export const HASHED = /^(?:_astro|_next|assets\/(?:files|images))\/.*[-.][\w-]{8,}\.\w+$/;
