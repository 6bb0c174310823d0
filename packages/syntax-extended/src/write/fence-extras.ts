import type { Code, PropValue } from "@marquetry/core";
import { fileNameComment, TEXT_MARKS } from "../read/expressive-code.ts";
import type { FenceStyle } from "../read/fences.ts";
import { highlightComment, type LineProp, NOTATIONS, splitNotations } from "../read/marker-comments.ts";

const COMMENTS: [languages: RegExp, template: string][] = [
  [
    /^(?:(?:ba|z|fi)?sh|shell|console|py|python|rb|ruby|r|perl|ya?ml|toml|ini|docker(?:file)?|make(?:file)?|nix|elixir|powershell|nginx|graphql)$/,
    "# %",
  ],
  [/^(?:html|xml|svg|md|markdown|vue-html)$/, "<!-- % -->"],
  [/^css$/, "/* % */"],
  [/^(?:sql|lua|haskell|hs|elm)$/, "-- %"],
];

/** Code with a `[!code …]` comment on each line whose mark has no spelling after the fence. */
export function withNotations(node: Code, value: string, style: FenceStyle): string {
  const template = COMMENTS.find(([languages]) => languages.test(node.lang ?? ""))?.[1] ?? "// %";
  const spelled: Partial<Record<LineProp, string>> = style;
  const lists = (Object.keys(NOTATIONS) as LineProp[]).flatMap((name) => {
    const marked = node.props?.[name];
    return Array.isArray(marked) && !spelled[name]
      ? [{ word: NOTATIONS[name], marked: new Set(marked) }]
      : [];
  });
  const lines = value.split("\n");
  // A comment cannot follow nothing, and would take away spaces at the end of a line.
  const takesComment = (text = ""): boolean => /\S$/.test(text);
  const written = lines.map((line, index) => {
    const markers = lists.flatMap(({ word, marked }) => {
      if (!marked.has(index + 1) || !takesComment(line)) return [];
      let count = 1;
      while (marked.has(index + count + 1) && !takesComment(lines[index + count])) count++;
      return `[!code ${word}${count > 1 ? `:${count}` : ""}]`;
    });
    const isMistaken =
      splitNotations(line).notations.length > 0 || (markers.length > 0 && line.endsWith("]"));
    const text = isMistaken ? line.replaceAll("[!code ", "[\\!code ") : line;
    return markers.length > 0 ? `${text} ${template.replace("%", markers.join(" "))}` : text;
  });
  return written.join("\n");
}

/** Any range, even of no lines, makes Docusaurus leave comments such as `// highlight-start` in the code. */
export function highlightGuard({ value, lang, props }: Code): string[] {
  const isMistaken = value.split("\n").some((line) => highlightComment(line, lang) !== undefined);
  return isMistaken && props?.marks === undefined ? ["{0}"] : [];
}

/** Expressive Code's text marks, and what keeps a comment from being taken for the title. */
export function expressiveWords(node: Code): string[] {
  const words = Object.entries(TEXT_MARKS).flatMap(([name, key]) =>
    [node.props?.[name] ?? []].flat().map((piece) => (key === "mark" ? "" : `${key}=`) + spellPiece(piece)),
  );
  return node.props?.title === undefined && fileNameComment(node) ? [...words, 'title=""'] : words;
}

function spellPiece(piece: PropValue): string {
  if (typeof piece === "object" && piece !== null && "pattern" in piece) return `/${piece.pattern}/`;
  const text = String(piece).replaceAll("\n", " ");
  return text.includes('"') && !/['\\]/.test(text) ? `'${text}'` : `"${text.replace(/["\\]/g, "\\$&")}"`;
}
