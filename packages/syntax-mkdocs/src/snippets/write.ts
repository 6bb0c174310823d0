import { isComponent, type Node, type Props, type Writer, walk } from "@marquetry/core";
import { folderOf, joinPath, relativePath } from "@marquetry/core/kit";
import { baseFolders } from "./find.ts";
import { type Reference, type SnippetOptions, writeReference } from "./notation.ts";

/** Where a line of code would be taken for a snippet or for the marker of a part. */
const NOTATION =
  /^([ \t]*)(?=;*-+8<-+(?:[ \t]+["']|[ \t]*$))|(?<![;-])(?=;*-+8<-+[ \t]+\[[ \t]*(?:start|end)\b)/gm;

export function snippetsWriter(options: SnippetOptions): Writer {
  const spell = (reference: Reference): string => `--8<-- "${writeReference(reference)}"`;
  return {
    ...includeWriter(options, spell, (code) => code.replace(NOTATION, "$&;")),
    escapes: [/^-+8<-/gm, /^;-+8<-/gm],
  };
}

/** Writes includes, of pages and of code, in a notation that names a file from a base folder. */
export function includeWriter(
  options: SnippetOptions,
  spell: (reference: Reference) => string | undefined,
  escapeCode: (code: string) => string,
): Writer {
  return {
    prepare({ tree, file, root = "" }) {
      tree.children = tree.children.filter((block) => !block.data?.isAppended);
      const [base = root] = baseFolders(options, root);
      walk(tree, (node, _parent, includedFile) => {
        const { src, lines, region } = includeOf(node);
        if (typeof src !== "string") return;
        const path = relativePath(base, joinPath(folderOf(includedFile ?? file), src));
        // MkDocs refuses a snippet from outside its base folders.
        if (/^(?:\.\.)?\//.test(path)) return;
        const reference = spell({ path, lines: lines?.toString(), region: region?.toString() });
        // A heading's section is a part only to us.
        const isMarked = region === undefined || node.data?.syntax === "snippets";
        if (isMarked && reference) node.data = { ...node.data, snippet: reference };
      });
    },
    block: (node) => (isComponent(node, "include") ? snippetOf(node) : undefined),
    fence(node, fence) {
      const snippet = node.props?.include === undefined ? undefined : snippetOf(node);
      fence.value = snippet ?? escapeCode(fence.value);
    },
  };
}

function includeOf(node: Node): Props {
  if (node.type !== "code") return isComponent(node, "include") ? node.props : {};
  return { src: node.props?.include, lines: node.props?.includeLines, region: node.props?.includeRegion };
}

function snippetOf({ data }: Node): string | undefined {
  return typeof data?.snippet === "string" ? data.snippet : undefined;
}
