import { asJavaScript } from "@marquetry/source-kit";

/** The text of a module whose default export is one typed constant. */
export function moduleOf(name: string, type: string, value: object, imports = ""): string {
  const constant = `/** @type {${type}} */\nconst ${name} = ${asJavaScript(value)};\n`;
  return [imports, constant, `export default ${name};\n`].filter(Boolean).join("\n");
}
