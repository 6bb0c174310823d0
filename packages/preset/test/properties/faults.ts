import { walk } from "@marquetry/core";
import { FILE, mq, read, readFile } from "./pages.ts";
import { unsafePartsOf } from "./unsafe-html.ts";

const FULL_HTML = { headingAnchors: true, codeFrames: true, highlight: true };

/** The exceptions of built-in plugins, which the parser and the renderers turn into diagnostics. */
export function crashes(text, dialect) {
  const document = read(text, dialect);
  const results = [document, mq.render(document, "html", FULL_HTML), mq.render(document, "terminal")];
  return results
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ id }) => id === "plugin-failed")
    .map(({ message }) => message);
}

function lineStartsOf(text) {
  return [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
}

/** Nodes, markers and diagnostics whose place is not in the source, or whose line and offset disagree. */
export function strayPositions(text, dialect) {
  const { tree, diagnostics } = read(text, dialect, { inlinePositions: true });
  const found = [];
  const offsetOf = ({ line, column }, source) => {
    const starts = lineStartsOf(source);
    const offset = starts[line - 1] + column - 1;
    return column >= 1 && offset < (starts[line] ?? source.length + 1) ? offset : undefined;
  };
  walk(tree, (node, _parent, file) => {
    const source = file ? readFile(file) : text;
    const { open, close } = node.data?.markers ?? {};
    for (const { start, end } of [node.position, open, close].filter(Boolean)) {
      const isInside = [start, end].every((point) => offsetOf(point, source) === point.offset);
      if (!isInside || start.offset > end.offset)
        found.push(`${node.type} ${JSON.stringify({ start, end })}`);
    }
  });
  for (const problem of diagnostics) {
    const source = problem.file === FILE ? text : readFile(problem.file);
    if (offsetOf(problem, source) === undefined)
      found.push(`${problem.id} ${problem.line}:${problem.column}`);
  }
  return found;
}

export function unsafeParts(text, dialect) {
  return unsafePartsOf(mq.render(read(text, dialect, { safe: true }), "html", FULL_HTML).output);
}
