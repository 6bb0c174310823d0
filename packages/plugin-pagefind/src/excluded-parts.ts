const MARK = "data-search-exclude";
const MARKED_SECTION = /<h([1-6])\b[^<>]*\sdata-search-exclude\b.*?(?=<h[1-6]\b|$)/gs;

/** Without the elements that the author has marked. A marked heading takes its text up to the next heading. */
export function withoutExcludedParts(html: string): string {
  if (!html.includes(MARK)) return html;
  return new HTMLRewriter()
    .on(`[${MARK}]`, { element: (element) => void element.remove() })
    .transform(html.replace(MARKED_SECTION, ""));
}
