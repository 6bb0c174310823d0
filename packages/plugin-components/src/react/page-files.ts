import { type Node, type Position, type Root, walk } from "@marquetry/core";
import { decode } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";

/** The page, or one use of a partial in it. */
export interface PageFile {
  file: string;
  /** Its imports and exports, each on its own line of the file. */
  code: string;
  /** The module of each name that it imports. An exported name has none. */
  names: Map<string, string | undefined>;
  textAt(position: Position): string;
  /** The tag that brought a partial in, and the file that has it. */
  usedBy?: { tag: string; within: PageFile };
}

const IMPORT = /(?:^|;)\s*import\s+([\w$\s,{}*]+?)\bfrom\s*["']([^"'\n]+)["']/gm;
const EXPORT =
  /(?:^|;)\s*export\s+(?:const|let|var|class|(?:async\s+)?function)\s+([\w$]+|[{[][\w$\s,]*[}\]])/gm;
const TEMPLATE = /`(?:\\.|[^\\`])*`/gs;

/** The file that each node of a page stands in. */
export function filesOfNodes({ tree, document, folder, file: pageFile }: ParsedPage): Map<Node, PageFile> {
  const owners = new Map<Node, PageFile>();
  const partialText = (file: string): string =>
    decode(folder.readNamed(file) ?? new Uint8Array(), file).text ?? "";

  function open(file: string, children: Node[], read: () => string, usedBy?: PageFile["usedBy"]): void {
    const code = codeOf({ type: "root", children } as Root);
    let source: string | undefined;
    const textAt = ({ start, end }: Position): string => {
      source ??= read();
      return source.slice(start.offset, end.offset);
    };
    const own: PageFile = { file, code, names: namesIn(code), textAt, usedBy };
    for (const child of children) {
      walk(child, (node) => {
        owners.set(node, own);
        const partial = node.data?.file;
        if (!partial || !("children" in node)) return undefined;
        const tag = node.position ? textAt(node.position) : "";
        open(partial, node.children, () => partialText(partial), { tag, within: own });
        return "skip";
      });
    }
  }

  open(document.file ?? pageFile, tree.children, () => document.source ?? "");
  return owners;
}

export function codeOf(tree: Root): string {
  let code = "";
  walk(tree, ({ data, position }) => {
    if (data?.file) return "skip";
    if (data?.mdx !== "esm" || String(data.source).startsWith("<")) return undefined;
    const gap = (position?.start.line ?? 1) - code.split("\n").length;
    code += "\n".repeat(Math.max(gap, code ? 1 : 0)) + data.source;
    return undefined;
  });
  return code;
}

function namesIn(code: string): PageFile["names"] {
  const names: PageFile["names"] = new Map();
  const statements = code.replace(TEMPLATE, "``");
  const add = (list: string, module?: string): void => {
    for (const [name] of list.matchAll(/[\w$]+(?=\s*(?:[,}\]]|$))/g)) names.set(name, module);
  };
  for (const [, clause = "", module] of statements.matchAll(IMPORT)) add(clause, module);
  for (const [, declared = ""] of statements.matchAll(EXPORT)) add(declared);
  return names;
}
