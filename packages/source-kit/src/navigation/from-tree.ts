import { capitalised } from "@marquetry/core/kit";
import type { NavEntry, SitePage } from "@marquetry/site-model";
import { compareText, folderOf, isIndexPage, nameOf, stemOf } from "../addresses/paths.ts";
import { NOT_FOUND_URL } from "../addresses/urls.ts";

/** A page, as `navigationFromTree` needs it. */
export interface TreePage extends SitePage {
  /** Its place among its neighbours. An index page's is that of its folder. */
  order?: number;
}

interface TreeNode {
  name: string;
  page?: TreePage;
  children: TreeNode[];
}

/** `01-setup` has a number prefix. A date or a version has none. */
const NUMBER_PREFIX = /^(\d{1,3})[-_. ]+(?=\D)/;

/** `guide/start` for `01-guide/02-start`. */
export function withoutNumberPrefixes(path: string): string {
  return path.replace(/[^/]+/g, (name) => name.replace(NUMBER_PREFIX, ""));
}

/** `02-getting_started` reads as "Getting started". */
export function labelFromName(name: string): string {
  const words = name.replace(NUMBER_PREFIX, "").replace(/(?<!\d)[-_]+|[-_](?!\d)/g, " ");
  return capitalised(words.trim()) || name;
}

/** Navigation that mirrors the folders below `root`. */
export function navigationFromTree(pages: TreePage[], root: string): NavEntry[] {
  const top: TreeNode = { name: "", children: [] };
  const folders = new Map([[root, top]]);

  function folderNode(folder: string): TreeNode {
    let node = folders.get(folder);
    if (!node) {
      const path = folder.slice(0, -1);
      node = { name: nameOf(path), children: [] };
      folderNode(folderOf(path)).children.push(node);
      folders.set(folder, node);
    }
    return node;
  }

  const listed = pages.filter((page) => page.url !== NOT_FOUND_URL);
  for (const page of listed) folderNode(folderOf(page.file));
  // Shorter URLs come first, so that of two index pages the one at the folder's address stands for it.
  for (const page of listed.toSorted((left, right) => left.url.length - right.url.length)) {
    const [folder, name] = [folderOf(page.file), stemOf(page.file)];
    const own = folders.get(isIndexPage(page.file) ? folder : `${folder}${name}/`);
    if (own && !own.page) own.page = page;
    else folderNode(folder).children.push({ name, page, children: [] });
  }
  const home = top.page ? [entryOf({ ...top, children: [] })] : [];
  return [...home, ...entryOf(top).children];
}

function entryOf({ name, page, children }: TreeNode): NavEntry {
  const ordered = children
    .map((node) => ({ node, order: orderOf(node), name: sortableName(node.name) }))
    .sort((left, right) => left.order - right.order || compareText(left.name, right.name));
  return {
    kind: "item",
    label: page?.title ?? labelFromName(name),
    page: page?.file,
    children: ordered.map(({ node }) => entryOf(node)),
  };
}

function orderOf({ name, page }: TreeNode): number {
  return page?.order ?? Number(NUMBER_PREFIX.exec(name)?.[1] ?? Number.MAX_SAFE_INTEGER);
}

/** Puts `part-2` before `part-10`. */
function sortableName(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}
