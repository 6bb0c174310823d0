import type { Node, Root } from "@marquetry/core";
import { rewriteAddresses } from "./follow-links.ts";
import type { OutwardLinks } from "./outward-links.ts";
import type { PageLinks } from "./page-links.ts";
import type { Renames } from "./renames.ts";

export interface Relinking {
  /** The page that the tree was read from. */
  file: string;
  renames?: Renames;
  outward?: OutwardLinks;
  pageLinks?: PageLinks;
}

/** Gives a tree its new addresses while `use` runs, and then the old ones back. A copy would double its memory. */
export function whileRelinked<Result>(tree: Root, relinking: Relinking, use: () => Result): Result {
  const { file: page, renames, outward, pageLinks } = relinking;
  if (!renames?.size && !outward && !pageLinks) return use();
  const originals = new Map<Node, object>();
  rewriteAddresses(tree, page, (address, file, node) => {
    const renamed = renames?.size ? renames.follow(address, file) : address;
    const isLink = node.type === "link" || node.type === "definition" || node.props?.href === address;
    const respelled = isLink ? pageLinks?.respell(address, file) : undefined;
    const followed = respelled ?? (outward && file === page ? outward.follow(renamed, file) : renamed);
    if (followed !== address && !originals.has(node)) {
      originals.set(node, { ...node, ...(node.props && { props: { ...node.props } }) });
    }
    return followed;
  });
  try {
    return use();
  } finally {
    for (const [node, original] of originals) Object.assign(node, original);
  }
}
