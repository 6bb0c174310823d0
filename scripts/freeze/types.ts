import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Declaration, type DeclarationFile, readDeclarationFile } from "./declaration-file.ts";

interface Found {
  file: DeclarationFile;
  declaration: Declaration;
}

/** For each public entry, the name in `types.ts` of each type and value that it exports. */
type Exports = Record<string, Record<"types" | "values", Record<string, string>>>;

/** A release's public declarations, and those that they lean on, as one module. */
export async function freezeTypes(
  checkout: string,
  scratch: string,
): Promise<{ text: string; exports: Exports }> {
  const readJson = (path: string) => JSON.parse(readFileSync(join(checkout, path), "utf8"));
  const promised: Record<string, string[]> = readJson("scripts/test/public-api.json");
  const paths: Record<string, string[]> = readJson("tsconfig.json").compilerOptions.paths;
  emitDeclarations(checkout, scratch);

  const files = new Map<string, DeclarationFile>();
  function open(specifier: string, importer = ""): DeclarationFile {
    const entry = paths[specifier]?.[0];
    const path = (entry ? join(scratch, entry) : join(dirname(importer), specifier)).replace(/ts$/, "d.ts");
    const file = files.get(path) ?? readDeclarationFile(path);
    files.set(path, file);
    return file;
  }

  function find(file: DeclarationFile, name: string): Found[] {
    const own = file.declarations.filter((one) => one.name === name);
    if (own[0]?.augments) return find(open(own[0].augments), name);
    if (own.length > 0) return own.map((declaration) => ({ file, declaration }));
    const borrowed = file.borrowed.get(name);
    if (borrowed) return findIn(borrowed.from, file, borrowed.name);
    return file.stars.map((from) => findIn(from, file, name)).find((found) => found.length > 0) ?? [];
  }

  const imports = new Set<string>();
  function findIn(from: string, importer: DeclarationFile, name: string): Found[] {
    if (from.startsWith(".") || paths[from]) return find(open(from, importer.path), name);
    imports.add(`import type ${name.startsWith("*") ? name : `{ ${name} }`} from "${from}";\n`);
    return [];
  }

  const names = new Map<Declaration, string>();
  const queue: Found[] = [];
  function keep(found: Found[]): string | undefined {
    const first = found[0]?.declaration;
    if (!first || names.has(first)) return first && names.get(first);
    let name = first.name;
    while ([...names.values()].includes(name)) name += "_";
    names.set(first, name);
    queue.push(...found);
    return name;
  }

  const exports: Exports = {};
  for (const [entry, exported] of Object.entries(promised)) {
    const file = open(entry);
    const loaded = await import(join(checkout, paths[entry]?.[0] ?? ""));
    const listed: Exports[string] = { types: {}, values: {} };
    for (const name of exported) {
      const found = find(file, name);
      const kept = keep(found);
      if (!kept) throw new Error(`${entry} does not declare ${name}.`);
      if (found.some(({ declaration }) => declaration.isType)) listed.types[name] = kept;
      if (name in loaded) listed.values[name] = kept;
    }
    queue.push(
      ...file.declarations.filter((one) => one.augments).map((declaration) => ({ file, declaration })),
    );
    exports[entry] = listed;
  }

  let text = "";
  for (const { file, declaration } of queue) {
    let at = declaration.start;
    text += "export ";
    for (const { name, from, start, end } of file.mentions) {
      if (start < at || end > declaration.end) continue;
      text += file.text.slice(at, start) + (keep(from ? findIn(from, file, name) : find(file, name)) ?? name);
      at = end;
    }
    text += `${file.text.slice(at, declaration.end)}\n`;
  }
  // Private members would make a class unlike any other declaration of it.
  return {
    text: [...imports].join("") + text.replace(/^ +(#private|private (?!constructor)).*\n/gm, ""),
    exports,
  };
}

function emitDeclarations(checkout: string, outDir: string): void {
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
    typeRoots: [join(checkout, "node_modules")],
    rootDir: checkout,
    outDir,
  };
  const include = [join(checkout, "packages/*/src")];
  const tsconfig = { extends: join(checkout, "tsconfig.json"), compilerOptions, include };
  writeFileSync(join(outDir, "tsconfig.json"), JSON.stringify(tsconfig));
  execFileSync(join(checkout, "node_modules/.bin/tsc"), ["-p", outDir], { stdio: "inherit" });
}
