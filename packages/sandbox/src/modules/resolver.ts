import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { RepositoryFiles } from "../services/repository-files.ts";
import { Aliases } from "./aliases.ts";

const EXTENSIONS = [".js", ".ts", ".mjs", ".mts", ".cjs", ".cts", ".jsx", ".tsx", ".json"];
const QUERY = /\?.*/;

/** Finds the file that an import means. An installed package is never one. */
export class ModuleResolver {
  private readonly files: RepositoryFiles;
  private readonly aliases: Aliases;

  constructor(files: RepositoryFiles, aliases: Record<string, string>) {
    this.files = files;
    this.aliases = new Aliases(files, aliases);
  }

  /** Undefined for a package, and for a file that is missing. */
  resolve(specifier: string, from: string): string | undefined {
    const path = pathIn(specifier, from);
    const aliased = () => this.aliases.pathsFor(specifier.replace(QUERY, ""), dirname(from));
    // An alias may give a leading slash a meaning of its own.
    const candidates = path ? [path, ...(isAbsolute(specifier) ? aliased() : [])] : aliased();
    return candidates.map((candidate) => this.fileAt(candidate)).find(Boolean);
  }

  /** The same, but a missing file has its path too. */
  locate(specifier: string, from: string): string | undefined {
    return this.resolve(specifier, from) ?? pathIn(specifier, from);
  }

  private fileAt(path: string): string | undefined {
    if (/[/\\]node_modules[/\\]/.test(this.files.fromTop(path))) return undefined;
    return [
      path,
      ...EXTENSIONS.map((extension) => path + extension),
      // TypeScript imports a file by the name that it will have.
      path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
      path.replace(/\.js$/, ".tsx"),
      ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
    ].find((candidate) => this.files.stat(candidate)?.kind === "file");
  }
}

function pathIn(specifier: string, from: string): string | undefined {
  if (specifier.startsWith("file:")) return fileURLToPath(specifier);
  const isPath = /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
  return isPath ? resolve(dirname(from), specifier.replace(QUERY, "")) : undefined;
}
