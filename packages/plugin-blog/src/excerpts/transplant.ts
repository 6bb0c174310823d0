import { posix } from "node:path";
import { type Block, type Node, walk } from "@marquetry/core";
import type { SiteModel, SitePage } from "@marquetry/site-model";
import {
  folderOf,
  isExternal,
  outputFileOf,
  splitAddress,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { addressOf } from "../addresses.ts";

const HTML_ADDRESS = /(\s(?:href|src|poster)\s*=\s*["']?)([^"'\s>]+)/gi;
const LEFT_BEHIND = new Set(["footnoteReference", "footnoteDefinition", "definition"]);
const known = new WeakMap<SiteModel, { files: Set<string>; outputs: Set<string> }>();

/** A copy of some of a post's blocks that is fit to stand in another page, below a heading of that page's. */
export function transplanted(blocks: Block[], post: SitePage, site: SiteModel): Block[] {
  const root: Node = { type: "root", children: structuredClone(blocks) };
  const rebased = (address: string): string => addressFromAnywhere(address, post, site);
  walk(root, (node) => {
    if ("children" in node) {
      Object.assign(node, { children: node.children.filter(({ type }) => !LEFT_BEHIND.has(type)) });
    }
    if (node.props) delete node.props.id;
    if (node.type === "heading") Object.assign(node, { depth: 3, props: { ...node.props, toc: false } });
    else if (node.type === "link" || node.type === "image") node.url = rebased(node.url);
    else if (node.type === "html") {
      node.value = node.value.replace(HTML_ADDRESS, (_, start, address) => start + rebased(address));
    } else if (node.props) {
      for (const key of ["href", "src"]) {
        const value = node.props[key];
        if (typeof value === "string") node.props[key] = rebased(value);
      }
    }
  });
  return root.children;
}

/** The path of a file is found from the post's file wherever it is shown. An address from the post's URL is not. */
function addressFromAnywhere(address: string, post: SitePage, site: SiteModel): string {
  if (isExternal(address) || address.startsWith("/")) return address;
  const { path, suffix } = splitAddress(address);
  if (path === "") return addressOf(post.url) + suffix;
  const { files, outputs } = targetsOf(site);
  if (files.has(posix.join(folderOf(post.from ?? post.file), path))) return address;
  const starts = [folderOf(post.url)];
  if (site.links.lookups.includes("slashless")) starts.unshift(folderOf(post.url.slice(0, -1)));
  const url = starts
    .map((start) => posix.join("/", start, path))
    .find((one) => [one, `${one}/`, `${one}.html`].some((spelling) => outputs.has(outputFileOf(spelling))));
  return url === undefined ? address : addressOf(url) + suffix;
}

function targetsOf(site: SiteModel): { files: Set<string>; outputs: Set<string> } {
  const build = () => {
    const all = [...site.pages, ...site.files];
    const files = all.map(({ file }) => file);
    const stems = site.links.lookups.includes("extensionless") ? files.map(withoutPageExtension) : [];
    return {
      files: new Set([...files, ...stems]),
      outputs: new Set(all.map(({ url }) => outputFileOf(url))),
    };
  };
  const targets = known.get(site) ?? build();
  known.set(site, targets);
  return targets;
}
