import type { Definition, FootnoteDefinition, Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";

/** One file's link definitions and footnotes, by the label that the file uses. */
export interface OwnDefinitions {
  definition: Map<string, Definition>;
  footnoteDefinition: Map<string, FootnoteDefinition>;
}

type Defining = Definition | FootnoteDefinition;

/**
 * Sorts a page's definitions by the file that holds them. Where an included file's label is also
 * another file's, its nodes get a new identifier, so that the tree stays unambiguous.
 */
export function definitionsByFile(
  tree: Root,
  page: string | undefined,
): Map<string | undefined, OwnDefinitions> {
  const nodesByFile = new Map<string | undefined, Defining[]>([[page, []]]);
  const labels = new Set<string>();
  walk(tree, (node, _parent, file = page) => {
    if (node.type !== "definition" && node.type !== "footnoteDefinition") return;
    if (!nodesByFile.has(file)) nodesByFile.set(file, []);
    nodesByFile.get(file)?.push(node);
    labels.add(node.identifier);
  });

  const claimed = new Set<string>();
  let renamed = 1;
  function claim({ type, identifier: label }: Defining): string {
    let identifier = label;
    if (claimed.has(`${type} ${label}`)) while (labels.has(identifier)) identifier = `${label}-${++renamed}`;
    labels.add(identifier);
    claimed.add(`${type} ${label}`);
    return identifier;
  }

  const byFile = new Map<string | undefined, OwnDefinitions>();
  for (const [file, nodes] of nodesByFile) {
    const own: OwnDefinitions = { definition: new Map(), footnoteDefinition: new Map() };
    for (const node of nodes) {
      const ofType: Map<string, Defining> = own[node.type];
      const first = ofType.get(node.identifier);
      if (!first) ofType.set(node.identifier, node);
      node.identifier = first?.identifier ?? claim(node);
    }
    byFile.set(file, own);
  }
  return byFile;
}
