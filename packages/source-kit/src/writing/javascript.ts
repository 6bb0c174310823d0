/** Code that stands as it is among the values of `asJavaScript`, such as the name of an import. */
export class Verbatim {
  constructor(readonly code: string) {}
}

const LONGEST_LINE = 100;

/** JSON-like data as a person would write it in a configuration file. Undefined values are left out. */
export function asJavaScript(value: unknown, indent = ""): string {
  if (value instanceof Verbatim) return value.code;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => (isList ? "" : `${keyOf(key)}: `) + asJavaScript(item, inner));
  const [open, close] = isList ? "[]" : "{}";
  const line = isList || items.length === 0 ? open + items.join(", ") + close : `{ ${items.join(", ")} }`;
  if (!line.includes("\n") && inner.length + line.length <= LONGEST_LINE) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

const keyOf = (key: string): string => (/^[a-z$][\w$]*$/i.test(key) ? key : JSON.stringify(key));
