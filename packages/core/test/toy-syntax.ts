import { createMarquetry } from "../src/index.ts";

/** One marker for each kind of body: `%name … %`, `%raw … %end`, `%indented`, `%section`, `%include file`. */
const toyRule = {
  triggers: "%",
  open(line, context) {
    const [, name, argument] = /^%(\w+) ?(.*)$/.exec(line.text) ?? [];
    if (!name) return undefined;
    if (name === "throw") throw new Error("no luck");
    if (name === "include") {
      const [src, region] = argument.split("#");
      return { node: context.component({ name, attributes: { src, region } }) };
    }
    if (name === "raw") {
      return {
        body: { kind: "raw", closer: "%end", closes: (text) => text.indexOf("%end") },
        finish: (body) => [{ type: "code", lang: null, value: body.text() }],
      };
    }
    const title = { text: argument, start: line.end - argument.length };
    const bodies = { indented: { kind: "indented", width: 4 }, section: { kind: "section", key: "section" } };
    const node = context.component({ name: bodies[name] ? "container" : name, argument: title });
    return { node, body: bodies[name] ?? { kind: "fenced", key: name, closer: "%" } };
  },
  close: (line) => (line.text === "%" ? { matches: () => true } : undefined),
};

export const toy = { name: "toy", syntaxes: [{ name: "toy", reader: () => ({ blocks: [toyRule] }) }] };
export const mq = createMarquetry([toy]);

/** A tree on one line: `callout(paragraph("a"))`. */
export function outline(node) {
  if ("value" in node)
    return node.type === "text" ? JSON.stringify(node.value) : `${node.type}:${JSON.stringify(node.value)}`;
  const inside = (node.children ?? []).map(outline).join(" ");
  return node.type === "root" ? inside : `${node.name ?? node.type}(${inside})`;
}

export const places = (document) =>
  document.diagnostics.map(({ id, line, column }) => `${id} ${line}:${column}`);
