import { decodeEntities } from "@marquetry/core/kit";

export interface Element {
  tag: string;
  attrs: Record<string, string>;
  /** The HTML inside it. */
  content: string;
  written: string;
}

const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const EMPTY = /^(?:meta|link|base|img)$/;

/** The outermost elements with one of these names, none of which nests in itself. */
export function elementsIn(source: string, names: string[]): Element[] {
  const html = source.replace(/<!--.*?(?:-->|$)/gs, "");
  const opening = new RegExp(`<(${names.join("|")})(?=[\\s/>])((?:"[^"]*"|'[^']*'|[^<>"'])*)>`, "gi");
  const elements: Element[] = [];
  for (let match = opening.exec(html); match; match = opening.exec(html)) {
    const [start, name = "", attributes = ""] = match;
    const tag = name.toLowerCase();
    const rest = html.slice(opening.lastIndex);
    const length = EMPTY.test(tag) ? 0 : rest.search(new RegExp(`</${tag}\\s*>|$`, "i"));
    const content = rest.slice(0, length);
    const attrs = [...attributes.matchAll(ATTRIBUTE)].map(([, key = "", double, single, bare]) => [
      key.toLowerCase(),
      decodeEntities(double ?? single ?? bare ?? ""),
    ]);
    elements.push({ tag, attrs: Object.fromEntries(attrs), content, written: start + content });
    opening.lastIndex += length;
  }
  return elements;
}

/** On one line, and without the wrappers of icons that were left out. */
export function inlineHtml(html: string): string {
  return html
    .replace(/<!--.*?-->|<span class="twemoji[^"]*">\s*<\/span>/gs, "")
    .replace(/\s+/g, " ")
    .replace(/(<a\b[^<>]*>) | (<\/a>)/g, (_all, opening, closing) =>
      opening ? ` ${opening}` : `${closing} `,
    )
    .replace(/ +/g, " ")
    .trim();
}

/** Markdown that shows some HTML as it is. */
export function htmlAsMarkdown(html: string): string {
  return inlineHtml(html).replace(/<[^<>]*>|[*_`[\]~\\]|^#|(?<=^\d+)[.)]|^[-+>]/g, (part) =>
    part.length > 1 ? part : `&#${part.charCodeAt(0)};`,
  );
}
