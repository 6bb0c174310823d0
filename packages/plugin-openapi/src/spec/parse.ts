import { messageOf } from "@marquetry/core/kit";
import libraries from "./libraries.cts";

export type Parsed = { data: unknown } | { fault: string; line: number };

const lineAt = (text: string, offset = 0): number => text.slice(0, offset).split("\n").length;

/** Reads JSON or YAML. The runtime's parsers are fast, and the library knows the line of a fault. */
export function parseData(text: string): Parsed {
  try {
    return { data: /^\s*\{/.test(text) ? JSON.parse(text) : Bun.YAML.parse(text) };
  } catch {
    return parseSlowly(text);
  }
}

function parseSlowly(text: string): Parsed {
  try {
    const options = { uniqueKeys: false, merge: true, prettyErrors: false, logLevel: "error" } as const;
    const document = libraries.yaml().parseDocument(text, options);
    const [error] = document.errors;
    return error ? { fault: error.message, line: lineAt(text, error.pos[0]) } : { data: document.toJS() };
  } catch (error) {
    return { fault: messageOf(error), line: 1 };
  }
}

/** Gives the line of the last key of a path that a JSON or YAML text has. */
export function lineFinder(text: string): (keys: string[]) => number {
  const { parseDocument, isMap, isSeq, isNode, LineCounter } = libraries.yaml();
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { uniqueKeys: false, logLevel: "error", lineCounter });
  return (keys) => {
    let node: unknown = contents;
    let offset = 0;
    for (const key of keys) {
      const pair = isMap(node) ? node.items.find((item) => String(item.key) === key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const start = pair?.key ?? node;
      if (isNode(start)) offset = start.range?.[0] ?? offset;
    }
    return lineCounter.linePos(offset).line;
  };
}
