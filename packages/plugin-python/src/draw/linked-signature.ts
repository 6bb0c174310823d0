import { type ComponentDefinition, textOf, walk } from "@marquetry/core";
import type { HtmlContext } from "@marquetry/render-html";

/** A tag or an entity, which is passed over, or else a name that no `:` follows, as one would a parameter's. */
const NAME_IN_CODE = /<[^>]*>|&#?\w+;|([\p{L}_][\p{L}\p{N}_]*)(?![\p{L}\p{N}_]|(?:<[^>]*>)*[:=(])/gu;

/** A code node holds no links, so they follow it as a line, and only a web page moves them into the code. */
export const linkedSignature: ComponentDefinition = {
  name: "python-signature",
  description: "A signature as code, and a line of links to the types in it",
  draw: {
    html({ children: [signature, ...types] }, html: HtmlContext) {
      if (signature?.type !== "code") return html.body();
      const urls = new Map<string, string>();
      for (const line of types)
        walk(line, (node) => node.type === "link" && urls.set(textOf(node).replace(/.*\./, ""), node.url));
      const linked = (written: string, name = ""): string =>
        urls.has(name) ? `<a href="${html.url(urls.get(name))}">${written}</a>` : written;
      return html.render(signature).replace(/<pre\b.*<\/pre>/s, (pre) => pre.replace(NAME_IN_CODE, linked));
    },
  },
};
