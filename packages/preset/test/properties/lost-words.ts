// A word is accounted for when it is in the HTML, when a diagnostic quotes it, or when a diagnostic says that the
// very thing that holds it is left out: that prop, that footnote, that row's spare cells. Another diagnostic
// nearby excuses nothing, and nor does being kept in the tree.
//
// A few places hold no words for readers, and by their notation's own rules show nothing and are no mistake:
// - what follows a fence's language, other than its title, and the definitions of links and abbreviations, which
//   the CommonMark specification and Python-Markdown show only where they are used;
// - the language of a fence that only wraps a file tree's lines;
// - MDX's imports, exports and comments, and comments that open with three dashes;
// - the unquoted label with which a Marque author names a block, and whatever repeats it after `@end`.
import { walk } from "@marquetry/core";
import { mq, read, WORD } from "./pages.ts";

const WHOLE_FOOTNOTE = ["footnote-unused", "footnote-repeated"];
const NAMES_A_PROP = ["prop-unknown", "component-unknown", "attribute-dropped"];

/** What diagnostics that stand at this node say is left out of it. */
function reportedIn(node, problems) {
  const { line, column } = node.position?.start ?? { line: 1, column: 1 };
  const own = problems.filter((problem) => problem.line === line && problem.column === column);
  if (node.type === "footnoteDefinition" && own.some(({ id }) => WHOLE_FOOTNOTE.includes(id))) return [node];
  const named = own.filter(({ id }) => NAMES_A_PROP.includes(id)).map(({ message }) => message);
  const isNamed = (name) =>
    named.some((message) => [`"${name}"`, ` ${name},`, ` ${name}.`].some((form) => message.includes(form)));
  return Object.entries(node.props ?? {}).filter(([name]) => isNamed(name));
}

function notForReadersIn(node, text) {
  if (node.type === "definition") return [node];
  if (node.name === "abbreviation") return [node.props];
  if (node.type === "code") return [node.meta, { ...node.props, title: undefined }];
  if (node.type === "html")
    return node.data?.unpublished || node.value.startsWith("<!---") ? [node.value] : [];
  if (node.type === "math") return [/^[`~]{3}.*/.exec(text.slice(node.position?.start.offset))?.[0]];
  if (node.name === "filetree") {
    const written = text.slice(node.position?.start.offset, node.position?.end.offset);
    return written.match(/(?:```|~~~)\w+[ \t]*$/gm) ?? [];
  }
  const label = node.data?.syntax === "marque" ? node.data.label : undefined;
  return label && !text.includes(`"${label}"`) ? [label] : [];
}

/** For diagnostics about what never enters the tree: the source that they point at. */
const POINTED_AT = new Map([
  ["table-cell-excess", /^[^\n]*/],
  ["expression-not-evaluated", /^(?:[^\s=]+=)?\{[^}]*/],
  ["prop-unknown", /^[^\s=]+=(?:"[^"]*"|'[^']*'|\S*)/],
]);

function pointedAt({ id, line, column }, text) {
  const pattern = POINTED_AT.get(id);
  const onward = text
    .split(/\r\n?|\n/)
    .slice(line - 1)
    .join("\n")
    .slice(column - 1);
  return pattern?.exec(onward)?.[0];
}

/** Those of `words` that are not accounted for when this document is drawn. */
export function unaccounted(words, document) {
  const text = document.source ?? "";
  const { output, diagnostics } = mq.render(document, "html", { codeFrames: true });
  const problems = [...document.diagnostics, ...diagnostics];
  const excused = problems.map((problem) => [problem.message, pointedAt(problem, text)]);
  excused.push(text.match(/@end[ \t]+[\w-]+[ \t]+(?:"[^"]*"|'[^']*'|\S+)[ \t]*$/gm));
  walk(document.tree, (node) => {
    excused.push(reportedIn(node, problems), notForReadersIn(node, text));
  });
  // A formula gives each letter a tag of its own.
  const found = output + output.replace(/<[^>]*>/g, "") + JSON.stringify(excused);
  return words.filter((word) => !found.includes(word));
}

export function lostWords(text, dialect) {
  return unaccounted(text.match(WORD) ?? [], read(text, dialect));
}
