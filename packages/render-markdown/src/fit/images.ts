import type { Document, Html, Image, Node } from "@marquetry/core";
import { decodeEntities, htmlTokens } from "@marquetry/core/kit";
import { paragraphOf, plainText } from "../components/nodes.ts";
import type { Conversion } from "../conversion.ts";
import { localFile } from "./local-file.ts";
import { replaceNodes } from "./replace-nodes.ts";

const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;
const HOLD_BLOCKS = new Set(["root", "component", "listItem", "blockquote", "footnoteDefinition"]);

/** Mends the pictures that the tool would not find. */
export function fitImages({ tree, file: page }: Document, conversion: Conversion): void {
  const { refuses = [] } = conversion.target.style;
  const exists = (address: string): boolean | undefined => {
    const file = localFile(address, page);
    return file === undefined ? undefined : conversion.options.hasFile?.(file);
  };
  const fitImage = (image: Image): Node[] => {
    if (refuses.includes("missing-image") && exists(image.url) === false) {
      conversion.lose(image, `the picture ${image.url}, which is missing`, "only its text is kept");
      return plainText(image.alt);
    }
    const [path = "", fragment] = image.url.split("#");
    if (!refuses.includes("image-fragment") || !fragment || !localFile(path, page)) return [image];
    conversion.lose(image, `#${fragment} on a picture`, "it is left out");
    return [{ ...image, url: path }];
  };
  replaceNodes(tree, (node, parent) => {
    if (node.type === "image") return fitImage(node);
    const images = node.type === "html" ? imagesIn(node) : [];
    // The tool adjusts the address of a Markdown picture, and leaves that of a tag alone.
    const isAstray = ({ url }: Image): boolean =>
      refuses.includes(exists(url) ? "relative-img-tag" : "missing-image") && exists(url) !== undefined;
    const astray = images.find(isAstray);
    if (node.type !== "html" || !astray) return undefined;
    if (/^<img\b[^<>]*>$/i.test(node.value.trim()))
      return HOLD_BLOCKS.has(parent.type) ? [paragraphOf([astray])] : fitImage(astray);
    conversion.lose(node, `where ${astray.url} is, in raw HTML`, "it needs the URL of a static file");
    return undefined;
  });
}

function imagesIn({ value, position }: Html): Image[] {
  const tags = htmlTokens(value).filter(({ name }) => name.toLowerCase() === "img");
  return tags.map(({ inside }) => {
    const pairs = [...inside.matchAll(ATTRIBUTE)].map(([, key = "", double, single, bare]) => [
      key.toLowerCase(),
      decodeEntities(double ?? single ?? bare ?? ""),
    ]);
    const { src: url = "", alt = "", title = null, class: names, ...rest } = Object.fromEntries(pairs);
    const props = { ...rest, ...(names && { classes: names.split(/\s+/) }) };
    return { type: "image", url, alt, title, position, ...(Object.keys(props).length > 0 && { props }) };
  });
}
