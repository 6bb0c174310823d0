import type { Document } from "yaml";
import libraries from "./libraries.cts";

/** The library searches the whole document for each alias. */
const MOST_ALIASES = 1000;
/** In characters, with one more for each value. */
const MOST_REPEATED = 1024 * 1024;

export interface AliasFault {
  reason: string;
  offset: number;
}

/**
 * Why a YAML document's aliases must not be expanded, found without expanding them. The library's own
 * count takes no notice of long strings or empty lists.
 */
export function aliasFault(document: Document): AliasFault | undefined {
  const { isAlias, isCollection, isPair, isScalar } = libraries.yaml();
  const sizes = new Map<string, number>();
  let aliases = 0;
  let repeated = 0;
  let fault: AliasFault | undefined;

  function sizeOfAlias(name: string, offset: number): number {
    const size = sizes.get(name) ?? 0;
    aliases += 1;
    repeated += size;
    if (size === Infinity) fault ??= { reason: `the alias *${name} stands inside its own anchor`, offset };
    if (aliases > MOST_ALIASES)
      fault ??= { reason: `it is past the limit of ${MOST_ALIASES} aliases`, offset };
    if (repeated > MOST_REPEATED)
      fault ??= { reason: "its aliases repeat more than the limit of 1 MiB", offset };
    return size;
  }

  function sizeOf(node: unknown): number {
    if (isAlias(node)) return sizeOfAlias(node.source, node.range?.[0] ?? 0);
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isScalar(node) && !isCollection(node)) return 0;
    if (node.anchor) sizes.set(node.anchor, Infinity);
    let size = 1;
    if (isScalar(node)) size += String(node.value).length;
    else for (const item of node.items) size += sizeOf(item);
    if (node.anchor) sizes.set(node.anchor, size);
    return size;
  }

  sizeOf(document.contents);
  return fault;
}
