import { readFileSync } from "node:fs";
import { type Program, parseSync, type Span, Visitor } from "oxc-parser";

/** A name as another module exports it. */
interface Borrowed {
  from: string;
  name: string;
}

export interface Declaration extends Span {
  name: string;
  isType: boolean;
  /** The module that it adds to, if it stands in a `declare module`. */
  augments: string | undefined;
}

export interface DeclarationFile {
  path: string;
  text: string;
  declarations: Declaration[];
  /** Imports and re-exports, by the name that they have in this file. */
  borrowed: Map<string, Borrowed>;
  /** The modules after `export * from`. */
  stars: string[];
  /** Each place that names a declaration. `from` is set for `import("…").Name`. */
  mentions: (Span & { name: string; from?: string })[];
}

export function readDeclarationFile(path: string): DeclarationFile {
  const text = readFileSync(path, "utf8");
  const { program, module } = parseSync(path, text);
  const borrowed = new Map<string, Borrowed>();
  const stars: string[] = [];
  for (const { moduleRequest, entries } of module.staticImports) {
    for (const { localName, importName } of entries)
      borrowed.set(localName.value, {
        from: moduleRequest.value,
        name: importName.name ?? `* as ${localName.value}`,
      });
  }
  for (const { moduleRequest, exportName, importName } of module.staticExports.flatMap((e) => e.entries)) {
    if (!moduleRequest) continue;
    if (!exportName.name) stars.push(moduleRequest.value);
    else borrowed.set(exportName.name, { from: moduleRequest.value, name: importName.name ?? "default" });
  }
  const declarations = declarationsIn(program.body);
  return { path, text, declarations, borrowed, stars, mentions: mentionsIn(program) };
}

function declarationsIn(body: Program["body"], augments?: string): Declaration[] {
  return body.flatMap((statement): Declaration[] => {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "TSModuleDeclaration" && node.id.type === "Literal")
      return declarationsIn(node.body?.body ?? [], node.id.value);
    const id =
      node?.type === "VariableDeclaration" ? node.declarations[0]?.id : node && "id" in node && node.id;
    if (!node || !id || id.type !== "Identifier") return [];
    const isType = node.type !== "VariableDeclaration" && node.type !== "TSDeclareFunction";
    return [{ name: id.name, start: node.start, end: node.end, isType, augments }];
  });
}

function mentionsIn(program: Program): DeclarationFile["mentions"] {
  const mentions: DeclarationFile["mentions"] = [];
  const note = (node: (Span & { name?: unknown }) | null | undefined) => {
    if (typeof node?.name === "string") mentions.push({ name: node.name, start: node.start, end: node.end });
  };
  new Visitor({
    TSTypeReference: (node) => note(node.typeName),
    TSQualifiedName: (node) => note(node.left),
    TSTypeQuery: (node) => note(node.exprName),
    TSInterfaceHeritage: (node) => note(node.expression),
    TSClassImplements: (node) => note(node.expression),
    TSInterfaceDeclaration: (node) => note(node.id),
    TSTypeAliasDeclaration: (node) => note(node.id),
    TSDeclareFunction: (node) => note(node.id),
    ClassDeclaration: (node) => [node.id, node.superClass].forEach(note),
    TSImportType({ qualifier, source, start }) {
      if (qualifier?.type === "Identifier")
        mentions.push({ name: qualifier.name, from: source.value, start, end: qualifier.end });
    },
  }).visit(program);
  return mentions.sort((a, b) => a.start - b.start);
}
