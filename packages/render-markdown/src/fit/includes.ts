import { type Component, type Document, isComponent, type Node, walk } from "@marquetry/core";
import { folderOf, relativePath } from "@marquetry/core/kit";
import type { Conversion } from "../conversion.ts";
import { localFile } from "./local-file.ts";
import { replaceNodes } from "./replace-nodes.ts";

/** Leaves out the includes that the tool would stop at, and marks those that it would show wrongly. */
export function fitIncludes(document: Document, conversion: Conversion): void {
  const { hasFile, writesOut, inlineIncludes } = conversion.options;
  const { refuses = [], pastesIncludes } = conversion.target.style;
  if (!document.includes?.length) return;
  walk(document.tree, (node) => {
    const file = node.data?.file;
    if (!isComponent(node, "include") || file === undefined || inlineIncludes) return;
    const hasMoved = startAddressesAtPage(node, file, conversion);
    const isMisread = pastesIncludes && (hasMoved || showsFrontMatter(node, file, conversion));
    if (isMisread || writesOut?.(file)) node.data = { ...node.data, isWrittenOut: true };
  });
  if (!hasFile || !refuses.includes("missing-include")) return;
  replaceNodes(document.tree, (node) => {
    const src = isComponent(node, "include") && node.children.length === 0 ? node.props.src : undefined;
    const named = node.type === "code" && node.value === "" ? node.props?.include : src;
    const file = typeof named === "string" ? localFile(named, document.file) : undefined;
    if (file === undefined || hasFile(file)) return undefined;
    conversion.lose(node, `an include of ${named}, which is missing`, "it is left out");
    return [];
  });
}

/** Rewrites the addresses that lead to files from a partial's own folder. Returns whether there were any. */
function startAddressesAtPage(
  include: Component,
  partial: string,
  { document, options }: Conversion,
): boolean {
  if (folderOf(partial) === folderOf(document.file)) return false;
  let hasMoved = false;
  const fromPage = (address: string): string => {
    const file = localFile(address, partial);
    if (file === undefined || !options.hasFile?.(file)) return address;
    hasMoved = true;
    return encodeURI(relativePath(folderOf(document.file), file)) + (/[?#].*/s.exec(address)?.[0] ?? "");
  };
  const visit = (node: Node): "skip" | undefined => {
    if ("url" in node) node.url = fromPage(node.url);
    for (const key of ["href", "src", "include"]) {
      const address = node.props?.[key];
      if (node.props && typeof address === "string") node.props[key] = fromPage(address);
    }
    return isComponent(node, "include") ? "skip" : undefined;
  };
  for (const child of include.children) walk(child, visit);
  return hasMoved;
}

function showsFrontMatter({ props }: Component, file: string, { options }: Conversion): boolean {
  if (props.lines !== undefined || props.region !== undefined) return false;
  const content = options.readFile?.(file) ?? "";
  const text = typeof content === "string" ? content : new TextDecoder().decode(content);
  return /^---\r?\n[\w-]+:/.test(text);
}
