import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import type { Parser } from "web-tree-sitter";
import { isFolder, namesIn } from "./folders.ts";
import { lastName, type PythonObject, parentPath } from "./objects.ts";
import { emptyModule, readModule } from "./read-module.ts";
import { withStub } from "./stubs.ts";

/** What a thread keeps from page to page. */
export interface Sources {
  parser: Parser;
  paths: string[];
  parsed: Map<string, { text: string; module: PythonObject }>;
}

const MODULE_NAME = /^([\p{L}_][\p{L}\p{N}_]*)(?:\.pyi?)?$/u;

/** Finds and reads modules. Each file is read through `folder`, so that `serve` knows what a page depends on. */
export class Modules {
  private readonly sources: Sources;
  private readonly folder: SiteFolder;
  private readonly found = new Map<string, PythonObject | undefined>();
  private readonly listings = new Map<string, string[]>();

  constructor(sources: Sources, folder: SiteFolder) {
    this.sources = sources;
    this.folder = folder;
  }

  get(path: string): PythonObject | undefined {
    if (!this.found.has(path)) this.found.set(path, this.locate(path));
    return this.found.get(path);
  }

  /** The modules in a package, or at the top for the empty path. A folder counts only with an `__init__`. */
  namesBelow(path: string): string[] {
    const names = this.foldersOf(path).flatMap((folder) =>
      this.list(folder)
        .filter((name) => name.includes(".") || this.filesOf(`${folder}/${name}`, "__init__").length > 0)
        .flatMap((name) => MODULE_NAME.exec(name)?.[1] ?? []),
    );
    return [...new Set(names)].filter((name) => name !== "__init__");
  }

  private foldersOf(path: string): string[] {
    return path === "" ? this.sources.paths : (this.get(path)?.folders ?? []);
  }

  /** Names are compared with a listing, since a disk may take `Cat.py` for `cat.py`. */
  private list(folder: string): string[] {
    const names = this.listings.get(folder) ?? namesIn(this.folder, folder);
    this.listings.set(folder, names);
    return names;
  }

  private filesOf(folder: string, stem: string): string[] {
    const names = [`${stem}.py`, `${stem}.pyi`].filter((name) => this.list(folder).includes(name));
    return names.map((name) => posix.join(folder, name)).filter((file) => this.folder.has(file));
  }

  private locate(path: string): PythonObject | undefined {
    const name = lastName(path);
    const parents = name === "__init__" ? [] : this.foldersOf(parentPath(path));
    const folders = parents
      .filter((parent) => this.list(parent).includes(name))
      .map((parent) => posix.join(parent, name))
      .filter((folder) => isFolder(this.folder, folder));
    for (const parent of parents) {
      const inner = posix.join(parent, name);
      const initial = folders.includes(inner) ? this.filesOf(inner, "__init__") : [];
      if (initial.length > 0) return { ...this.read(initial, path), folders: [inner] };
      const files = this.filesOf(parent, name);
      if (files.length > 0) return this.read(files, path);
    }
    // A namespace package has no file, and may lie in several folders.
    return folders[0] === undefined ? undefined : { ...emptyModule(path, folders[0]), folders };
  }

  private read(files: string[], path: string): PythonObject {
    const { parser, parsed } = this.sources;
    const modules = files.map((file) => {
      const text = new TextDecoder().decode(this.folder.readNamed(file)).replace(/\r\n?/g, "\n");
      const key = `${path} ${file}`;
      const known = parsed.get(key);
      const module = known?.text === text ? known.module : readModule(parser, text, path, file);
      parsed.set(key, { text, module });
      return module;
    });
    return modules.reduce(withStub);
  }
}
