const WIDTH = 100;

/** A name that the module imports, to stand among its values. */
export class Imported {
  constructor(
    readonly name: string,
    readonly from: string,
  ) {}
}

/** The text of a module whose default export is a value, laid out as people write it. */
export function moduleOf(name: string, type: string, value: object, imports: Imported[] = []): string {
  const lines = imports.map(({ name, from }) => `import ${name} from ${quoted(from)};\n`);
  const constant = `/** @type {${type}} */\nconst ${name} = ${codeOf(value, "")};\n`;
  return [lines.join(""), constant, `export default ${name};\n`].filter(Boolean).join("\n");
}

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function codeOf(value: unknown, indent: string): string {
  if (value instanceof Imported) return value.name;
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const members = Array.isArray(value)
    ? value.map((member) => codeOf(member, inner))
    : Object.entries(value)
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => `${/^[a-z]\w*$/i.test(key) ? key : quoted(key)}: ${codeOf(member, inner)}`);
  const line = `${open}${members.join(", ")}${close}`;
  // A key stands before it on its line.
  if (indent && inner.length + line.length < WIDTH - 20 && !line.includes("\n")) return line;
  return `${open}\n${members.map((member) => `${inner}${member},\n`).join("")}${indent}${close}`;
}
