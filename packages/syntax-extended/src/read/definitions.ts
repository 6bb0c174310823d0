import {
  type Block,
  type BlockRule,
  type Component,
  type Html,
  isComponent,
  type Paragraph,
  type Reader,
  walk,
} from "@marquetry/core";

const MARKER = /^:[ \t]{1,3}(?=[ \t]*\S)/;

/** A term on one line, and `: its meaning` under it. */
export function definitionsReader(): Reader {
  return {
    blocks: [meaning],
    finish({ tree }) {
      walk(tree, (node) => {
        if (node.type === "paragraph" || !("children" in node)) return "skip";
        const children = node.children as Block[];
        if (children.some(isMeaning)) (node.children as Block[]) = joinTerms(children);
        return undefined;
      });
    },
  };
}

const meaning: BlockRule = {
  triggers: ":",
  open(line, context) {
    const marker = MARKER.exec(line.text)?.[0];
    if (!marker) return undefined;
    const above = context.ancestors.at(-1)?.children.at(-1) as Block | undefined;
    const followsTerm = context.peek(-1)?.text.trim() || isTerm(above) || isMeaning(above);
    if (!followsTerm) return undefined;
    const node = context.component({ name: "definition-item" });
    node.data = { standalone: true, awaitsTerm: true };
    const width = marker.includes("\t") ? 4 : marker.length;
    return { node, end: line.start + 1, body: { kind: "indented", width, lazy: true } };
  },
};

/** A comment may stand for a term that a program of the site's fills in. */
function isTerm(block: Block | undefined): block is Paragraph | Html {
  return block?.type === "paragraph" || (block?.type === "html" && /^<!--[^\n>]*-->$/.test(block.value));
}

function isMeaning(block: Block | undefined): block is Component {
  return isComponent(block, "definition-item") && block.data?.awaitsTerm === true;
}

/** The paragraph above a meaning becomes its title. Further meanings join the first. */
function joinTerms(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const above = joined.at(-1);
    if (!isMeaning(block)) {
      joined.push(block);
      continue;
    }
    delete block.data?.awaitsTerm;
    const start = above?.position?.start;
    const position = start && block.position && { start, end: block.position.end };
    if (isTerm(above)) {
      const { position: place } = above;
      block.children.unshift(
        above.type === "html"
          ? { type: "title", children: [above], position: place }
          : { ...above, type: "title" },
      );
      joined[joined.length - 1] = { ...block, position };
    } else if (isComponent(above, "definition-item")) {
      above.children.push(...block.children);
      above.position = position;
    } else joined.push(block);
  }
  return joined;
}
