import { type Root, walk } from "@marquetry/core";
import type { Note, RoutedModel } from "@marquetry/site-model";
import { isExternal, splitAddress } from "@marquetry/source-kit";
import { baseOf } from "./folders.ts";

const IMPORTED = /(<(?:img|video|source)\b[^<>]*?\s)(src|srcset|poster)=(["'])([^"'<>\\]*)\3/gi;
const ROOTED_LINK = /(<(?:a|iframe|audio)\b[^<>]*?\s(?:href|src)=["'])\/(?!\/)/gi;

interface Guarding {
  site: RoutedModel;
  verbatim: ReadonlySet<string>;
  note: Note;
}

/** Keeps VitePress from adding `.html` to a download's address, and Vite from importing a file that is not there. */
export function guardAddresses(tree: Root, { site, verbatim, note }: Guarding): void {
  const exists = (address: string): boolean =>
    site.files.some(({ url }) => url === splitAddress(address).path);
  walk(tree, (node) => {
    if (node.type === "link" && verbatim.has(node.url.replace(/[?#].*/s, "")))
      node.props = { target: "_self", ...node.props };
    if (node.type !== "html" || node.value.startsWith("<!--")) return;
    node.value = node.value
      .replace(ROOTED_LINK, (_all, head: string) => head + baseOf(site.settings))
      .replace(IMPORTED, (all, head: string, name: string, _quote, value: string) => {
        const addresses =
          name === "srcset" ? value.split(",").map((one) => one.trim().split(" ")[0] ?? "") : [value];
        if (addresses.every((address) => address === "" || isExternal(address) || exists(address)))
          return all;
        note(`The file \`${value}\` is missing.`, "Add it to `docs/public/`, and correct its address.", node);
        return `${head}:${name}="'${value}'"`;
      });
  });
}
