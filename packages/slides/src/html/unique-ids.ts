const REFERENCES = ["id", "for", "aria-controls", "aria-labelledby", "aria-describedby"];

/** Slides are rendered apart, so they repeat ids. This renames those that are `taken`, and takes the rest. */
export function withUniqueIds(html: string, taken: Set<string>, suffix: string): string {
  const own = new Set<string>();
  new HTMLRewriter()
    .on("[id]", { element: (element) => void own.add(element.getAttribute("id") ?? "") })
    .transform(html);
  const renamed = (id: string): string => (own.has(id) && taken.has(id) ? `${id}-${suffix}` : id);

  const rewriter = new HTMLRewriter();
  const rewrite = (name: string, selector: string, change: (value: string) => string): void => {
    rewriter.on(selector, {
      element: (element) => void element.setAttribute(name, change(element.getAttribute(name) ?? "")),
    });
  };
  for (const name of REFERENCES) rewrite(name, `[${name}]`, (ids) => ids.replace(/\S+/g, renamed));
  rewrite("href", 'a[href^="#"]', (address) => `#${renamed(address.slice(1))}`);
  const output = rewriter.transform(html);
  for (const id of [...own].map(renamed)) taken.add(id);
  return output;
}
