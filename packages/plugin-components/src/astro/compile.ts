import { createRequire } from "node:module";
import type { AttributeNode, Node, TagLikeNode } from "@astrojs/compiler/types";
import { decodeEntities } from "@marquetry/core/kit";
import { type Sheet, scopeOf } from "../single-file/sheet.ts";

const require = createRequire(import.meta.url);

export interface CompiledAstro {
  code: string;
  sheets: Sheet[];
  /** The class that its elements have, if it has styles. */
  scope: string;
}

/**
 * A `.astro` file as a module, whose default export is a function component. The lines of its script stay where
 * they are, imports included: the sandbox takes an import anywhere.
 */
export function compileAstro(text: string): CompiledAstro {
  // Its WebAssembly takes a moment to start, and many sites have no such file.
  const { parse }: typeof import("@astrojs/compiler/sync") = require("@astrojs/compiler/sync");
  const { children } = parse(text, { position: false }).ast;
  const script = children.find((node) => node.type === "frontmatter")?.value ?? "";
  const scope = scopeOf(text);
  const writer = new TemplateWriter(scope);
  const template = writer.list(trimmed(children));
  const given = writer.sheets.length > 0 ? JSON.stringify(scope) : "undefined";
  const body = script.replace(/^export\s+(?=const|let|(?:async\s+)?function|class|enum)/gm, "");
  const code = [
    `import { component as __component } from "astro:runtime"; export default __component(${given}, async (Astro, __h, Fragment) => {${body}`,
    `${writer.definitions.join("")}return ${template} });`,
  ].join("\n");
  return { code, sheets: writer.sheets, scope };
}

class TemplateWriter {
  readonly sheets: Sheet[] = [];
  /** The statements for `define:vars`. */
  readonly definitions: string[] = [];
  private readonly scope: string;
  private isInPre = false;

  constructor(scope: string) {
    this.scope = scope;
  }

  list(nodes: Node[]): string {
    return `[${nodes.flatMap((node) => this.code(node) ?? []).join(", ")}]`;
  }

  private code(node: Node): string | undefined {
    switch (node.type) {
      case "text":
        return JSON.stringify(
          decodeEntities(this.isInPre ? node.value : node.value.replace(/[ \t\r\n]+/g, " ")),
        );
      case "expression":
        return this.expression(node.children);
      case "element":
      case "custom-element":
        return this.element(node);
      case "component":
        return this.tag(node.name, node);
      case "fragment":
        return this.tag("Fragment", node);
      default:
        return undefined;
    }
  }

  /** Its text is code, and each run of tags within it is one value. */
  private expression(parts: Node[]): string | undefined {
    let code = "";
    let tags: Node[] = [];
    for (const part of [...parts, undefined]) {
      if (part && (part.type !== "text" || (tags.length > 0 && part.value.trim() === ""))) {
        tags.push(part);
        continue;
      }
      const shown = tags.filter((tag) => tag.type !== "text");
      if (shown.length > 0)
        code += shown.length === 1 && shown[0] ? (this.code(shown[0]) ?? "null") : this.list(tags);
      code += part?.type === "text" ? part.value : "";
      tags = [];
    }
    return code.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "").trim() === "" ? undefined : `(${code}\n)`;
  }

  private element(node: TagLikeNode): string | undefined {
    if (node.name === "script") return undefined;
    if (node.name !== "style") return this.tag(JSON.stringify(node.name), node);
    const css = node.children.map((child) => (child.type === "text" ? child.value : "")).join("");
    const isGlobal = node.attributes.some(({ name }) => name === "is:global" || name === "is:inline");
    this.sheets.push({ css, ...(!isGlobal && { scope: this.scope }) });
    const variables = node.attributes.find(({ name }) => name === "define:vars");
    if (variables) this.definitions.push(`__h.define(${variables.value});`);
    return undefined;
  }

  private tag(type: string, { attributes, children }: TagLikeNode): string {
    const wasInPre = this.isInPre;
    this.isInPre ||= type === '"pre"' || attributes.some(({ name }) => name === "is:raw");
    const content = this.list(children);
    this.isInPre = wasInPre;
    return `__h(${type}, { ${attributes.map(attributeCode).join(", ")} }, ${content})`;
  }
}

function attributeCode({ kind, name, value }: AttributeNode): string {
  if (kind === "spread") return `...(${name})`;
  const values = {
    quoted: JSON.stringify(value),
    empty: "true",
    expression: `(${value.trim() || "undefined"}\n)`,
    shorthand: name,
    "template-literal": `\`${value}\``,
  };
  return `${JSON.stringify(name.trim())}: ${values[kind]}`;
}

/** The blank lines around a template would be spaces around a component that stands in a line. */
function trimmed(nodes: Node[]): Node[] {
  const shows = (node: Node): boolean =>
    node.type === "text"
      ? node.value.trim() !== ""
      : !/^(?:frontmatter|comment|style|script)$/.test("name" in node ? node.name : node.type);
  const [first, last] = [nodes.findIndex(shows), nodes.findLastIndex(shows)];
  return nodes.filter((node, at) => node.type !== "text" || (at >= first && at <= last));
}
