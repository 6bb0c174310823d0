import { dirname, join, resolve } from "node:path";
import JSON5 from "json5";
import type { RepositoryFiles } from "../services/repository-files.ts";

/** A pattern with at most one `*`, and the path that it stands for. */
type Alias = [pattern: string, target: string];

interface Manifest {
  name?: unknown;
  imports?: Record<string, unknown>;
  extends?: unknown;
  compilerOptions?: { baseUrl?: unknown; paths?: Record<string, unknown> };
}

const LONGEST_EXTENDS = 8;

/** The names by which a repository imports its own files, from `tsconfig.json` and `package.json`. */
export class Aliases {
  private readonly files: RepositoryFiles;
  private readonly given: Alias[];
  private readonly byFolder = new Map<string, Alias[]>();

  constructor(files: RepositoryFiles, given: Record<string, string>) {
    this.files = files;
    this.given = Object.entries(given).map(([start, folder]) => [`${start}*`, join(folder, "*")]);
  }

  /** The paths that an import may mean, the likeliest first. */
  pathsFor(specifier: string, folder: string): string[] {
    return [...this.given, ...this.aliasesIn(folder)].flatMap(([pattern, target]) => {
      const [start = "", end] = pattern.split("*");
      if (end === undefined) return specifier === pattern ? [target] : [];
      if (!specifier.startsWith(start) || !specifier.endsWith(end)) return [];
      return [target.replace("*", () => specifier.slice(start.length, specifier.length - end.length))];
    });
  }

  private aliasesIn(folder: string): Alias[] {
    if (this.files.stat(folder) === undefined) return [];
    const aliases = this.byFolder.get(folder) ?? [
      ...this.ofCompiler(join(folder, "tsconfig.json")),
      ...this.ofCompiler(join(folder, "jsconfig.json")),
      ...this.ofPackage(folder),
      ...(dirname(folder) === folder ? [] : this.aliasesIn(dirname(folder))),
    ];
    this.byFolder.set(folder, aliases);
    return aliases;
  }

  private ofCompiler(file: string, depth = 0): Alias[] {
    const { compilerOptions, extends: parents } = this.read(file);
    const { baseUrl, paths } = compilerOptions ?? {};
    const base = resolve(dirname(file), typeof baseUrl === "string" ? baseUrl : "");
    const inherited = stringsIn(depth < LONGEST_EXTENDS ? parents : [])
      .filter((parent) => parent.startsWith("."))
      .flatMap((parent) =>
        this.ofCompiler(resolve(dirname(file), parent.replace(/(?:\.json)?$/, ".json")), depth + 1),
      );
    // A `baseUrl` alone would let a site's `prism.js` stand for the package of that name, so a folder must be named.
    const fromBase = typeof baseUrl === "string" ? this.foldersIn(base) : [];
    return [...aliasesOf(paths, base), ...inherited, ...fromBase];
  }

  private foldersIn(base: string): Alias[] {
    if (this.files.stat(base)?.kind !== "folder") return [];
    const folders = this.files.list(base).filter(({ kind }) => kind === "folder");
    return folders.map(({ name }) => [`${name}/*`, join(base, name, "*")]);
  }

  /** A project's docs often take its version from its manifest, by the package's name. */
  private ofPackage(folder: string): Alias[] {
    const file = join(folder, "package.json");
    const { name, imports } = this.read(file);
    return [
      ...aliasesOf(imports, folder),
      ...stringsIn(name).map((own): Alias => [`${own}/package.json`, file]),
    ];
  }

  private read(file: string): Manifest {
    try {
      return Object(JSON5.parse(this.files.text(file)));
    } catch {
      return {};
    }
  }
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

function aliasesOf(table: Record<string, unknown> | undefined, base: string): Alias[] {
  return Object.entries(table ?? {})
    .sort(([left], [right]) => right.length - left.length)
    .flatMap(([pattern, targets]) =>
      stringsIn(targets).map((target): Alias => [pattern, resolve(base, target)]),
    );
}
