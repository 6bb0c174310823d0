import { htmlParser } from "../html-parser.ts";

export interface RawHtmlVisitor {
  anchor(id: string): void;
  /** Returns the address to write instead. `offset` is where its attribute starts in the HTML. */
  address(address: string, embedded: boolean, offset: number): string;
}

const ATTRIBUTE_OF_INTEREST = /\b(?:href|src|(?:image)?srcset|poster|data|id|name)\s*=|url\(/i;
const ADDRESS_ATTRIBUTES = new Set(["href", "src", "poster"]);
const STYLE_ADDRESS = /(url\(\s*["']?)([^\s"'()#${][^"'()]*)/g;
const SRCSET_ADDRESS = /(^|,)(\s*)([^\s,]+)/g;

/** Visits the anchors and addresses in a piece of HTML. All but changed addresses stays as written. */
export function rewriteRawHtml(html: string, visitor: RawHtmlVisitor): string {
  if (!ATTRIBUTE_OF_INTEREST.test(html)) return html;
  let output = "";
  let copied = 0;
  let tag = "";

  const parser = htmlParser({
    onopentagname(name) {
      tag = name;
    },
    onattribute(name, value) {
      if (name === "id" || (name === "name" && tag === "a")) visitor.anchor(value);
      const visit = (address: string) => visitor.address(address, name !== "href", parser.startIndex);
      let rewritten = value;
      if (holdsAddress(tag, name, value)) {
        rewritten = visit(value);
      } else if (name === "style") {
        rewritten = value.replace(STYLE_ADDRESS, (_, opening, address) => opening + visit(address));
      } else if ((name === "srcset" || name === "imagesrcset") && !value.includes("data:")) {
        rewritten = value.replace(
          SRCSET_ADDRESS,
          (_, comma, space, address) => comma + space + visit(address),
        );
      }
      if (rewritten === value) return;
      const escaped = rewritten.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
      output += `${html.slice(copied, parser.startIndex)}${name}="${escaped}"`;
      copied = parser.endIndex;
    },
  });
  parser.end(html);
  return output + html.slice(copied);
}

function holdsAddress(tag: string, name: string, value: string): boolean {
  if (name === "data") return tag === "object";
  if (name === "xlink:href") return !value.startsWith("#");
  return ADDRESS_ATTRIBUTES.has(name) && tag !== "base";
}
