import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { decode, diagnose, hasErrors } from "@marquetry/core/kit";
import { checkLonePage, orderDiagnostics, type PageReader } from "@marquetry/engine";
import { readInput, replaceFile, uninterrupted } from "@marquetry/file-kit";
import { applySwitches, type Finding } from "@marquetry/lint";
import { withUndrawnGrouped } from "@marquetry/plugin-templates";
import { SetupError } from "@marquetry/site";
import type { FileSystem } from "@marquetry/site-model";
import { isInside, realPathOf, reasonOf, remedyFor } from "@marquetry/source-kit";
import { type LintRequest, lintPage } from "./lint-page.ts";
import { type Scope, Scopes, STDIN_NAME } from "./scope.ts";
import { unknownRules } from "./unknown-rules.ts";

export interface CheckOptions extends LintRequest {
  /** Read every page in this dialect. */
  dialect?: string;
  /** Where files are read from, such as the disk with an editor's unsaved text. It excludes `fix`. */
  fileSystem?: FileSystem;
  /** A file of accepted findings, which are left out of the result. */
  baseline?: string;
  /** Writes the findings to `baseline`, which accepts them all. */
  updateBaseline?: boolean;
}

export interface CheckResult {
  /** In order, each once. One that has a single safe answer carries the edits as its `fix`. */
  diagnostics: Finding[];
  /** How many pages were read. */
  pages: number;
  /** The folders of the sites that were found below a folder that was named, if any were. */
  foundIn?: string[];
  /** How many findings were fixed, and so are not among the diagnostics. */
  fixed: number;
  /** Standard input with its fixes. */
  fixedInput?: Uint8Array;
  /** How many findings the baseline accepts, how many of its entries are `gone`, and how many an update `added`. */
  baseline?: { known: number; gone: number; added?: number };
  /** The text that a diagnostic's position refers to. */
  sourceOf(file: string): string | undefined;
}

/** Gathers what a build and the rules say of any number of paths. */
export class Checker {
  readonly #options: CheckOptions;
  readonly #scopes: Scopes;
  readonly #findings: Finding[] = [];
  /** By absolute path: the name that a file was first reported under. */
  readonly #names = new Map<string, string>();
  readonly #pages = new Set<string>();
  /** The text of the files that have findings, by that name. */
  readonly #sources = new Map<string, string | undefined>();
  readonly #foundIn = new Set<string>();
  /** Where a file is looked for that is not on the disk, as those of a Git ref are not. */
  readonly #siteFiles = new Set<FileSystem>();
  #input?: Uint8Array;
  #fixed = 0;
  /** Whether some path could not be checked at all. */
  hasFailed = false;

  constructor(options: CheckOptions) {
    this.#options = options;
    this.#scopes = new Scopes(options.dialect, options.fileSystem);
  }

  /** A path that cannot be checked becomes an error, so that the others still are. Throws for an unknown dialect. */
  async check(path: string): Promise<void> {
    try {
      await this.#checkScope(await this.#scopes.of(path));
    } catch (error) {
      if (!(error instanceof MarquetryError)) throw error;
      const namesDialect = (this.#options.for ?? this.#options.dialect) !== undefined;
      if (namesDialect && error.id === "dialect-unknown") throw error;
      this.hasFailed = true;
      const faults = error instanceof SetupError ? error.diagnostics : [];
      const { id, message, hint } = error;
      const isExplained = hasErrors(faults);
      this.#add(isExplained ? faults : [...faults, diagnose({ id, severity: "error", message, hint }, path)]);
    }
  }

  /** The pages that were read, as the findings name them. */
  get pages(): string[] {
    return [...this.#pages];
  }

  result(): CheckResult {
    return {
      diagnostics: orderDiagnostics(this.#findings, "."),
      pages: this.#pages.size,
      ...(this.#foundIn.size > 0 && { foundIn: [...this.#foundIn] }),
      fixed: this.#fixed,
      sourceOf: (file) => this.#sourceOf(file),
      fixedInput: this.#options.fix ? this.#input : undefined,
    };
  }

  #sourceOf(file: string): string | undefined {
    if (!this.#sources.has(file)) this.#sources.set(file, this.#readSource(file));
    return this.#sources.get(file);
  }

  async #checkScope({ reader, files, site, isWhole, within, foundIn, diagnostics }: Scope): Promise<void> {
    if (foundIn !== undefined) this.#foundIn.add(foundIn);
    if (this.#options.for !== undefined) reader.marquetry.registry.dialect(this.#options.for);
    if (site && reader.fileSystem) this.#siteFiles.add(reader.fileSystem);
    const built = [diagnostics];
    // Fixes come first, so that every position is one in the file as it is left.
    for (const file of files) {
      const bytes = await this.#lint(reader, file, site !== undefined, within);
      if (bytes && !site) built.push(orderDiagnostics(checkLonePage(reader, bytes, file), reader.dir));
    }
    if (site && isWhole) built.push(withUndrawnGrouped(await site.check()));
    else if (site) for (const file of files) built.push((await site.render(file)).diagnostics);
    built.push(unknownRules(reader, built.flat()));

    const byFile = new Map<string, Diagnostic[]>();
    for (const diagnostic of built.flat()) {
      const file = this.#nameOf(diagnostic.file);
      if (!byFile.has(file)) byFile.set(file, []);
      byFile.get(file)?.push(diagnostic);
    }
    for (const [file, found] of byFile) {
      this.#add(applySwitches(found, { source: this.#sourceOf(file), rules: reader.rules }));
    }
  }

  /**
   * Gives the page as it is afterwards, or nothing if it was read before or its site must say why it cannot
   * be.
   */
  async #lint(
    reader: PageReader,
    file: string,
    isListed: boolean,
    within?: string,
  ): Promise<Uint8Array | undefined> {
    const path = isAbsolute(file) ? file : join(reader.dir, file);
    if (this.#pages.has(this.#nameOf(path))) return undefined;
    const isInput = !isListed && basename(path) === STDIN_NAME;
    let original: Uint8Array;
    try {
      original = isInput ? readInput("-").bytes : this.#read(path);
    } catch (error) {
      if (!isListed) this.#add([failed("file-unreadable", "cannot be read", path, error)]);
      return undefined;
    }
    this.#pages.add(this.#nameOf(path));

    const isOutside =
      within !== undefined && !isInside(realPathOf(resolve(dirname(path)), this.#options.fileSystem), within);
    let page = lintPage(reader, file, original, isOutside ? { ...this.#options, fix: false } : this.#options);
    if (isInput) this.#input = page.bytes;
    else if (page.fixed > 0 && !(await this.#save(path, page.bytes))) {
      page = lintPage(reader, file, original, { ...this.#options, fix: false });
    }
    this.#fixed += page.fixed;
    this.#add(orderDiagnostics(page.findings, reader.dir));
    return page.bytes;
  }

  async #save(path: string, bytes: Uint8Array): Promise<boolean> {
    try {
      await uninterrupted(() => replaceFile(path, bytes));
      this.#sources.delete(this.#nameOf(path));
      return true;
    } catch (error) {
      this.#add([failed("file-unwritable", "cannot be written, so it was not fixed", path, error)]);
      return false;
    }
  }

  #add(findings: Finding[]): void {
    for (const finding of findings) this.#findings.push({ ...finding, file: this.#nameOf(finding.file) });
  }

  /** One name for a file, however many paths lead to it. */
  #nameOf(file: string): string {
    const path = resolve(file);
    const known = this.#names.get(path);
    if (known) return known;
    // A page that is a symbolic link keeps its name, since its links start elsewhere than its target's.
    const real = join(realPathOf(dirname(path), this.#options.fileSystem), basename(path));
    const name = this.#names.get(real) ?? (isAbsolute(file) ? path : relative(".", path) || ".");
    this.#names.set(path, name).set(real, name);
    return name;
  }

  #read(path: string): Uint8Array {
    return this.#options.fileSystem?.read(resolve(path)) ?? readInput(path).bytes;
  }

  #readSource(file: string): string | undefined {
    try {
      if (file === STDIN_NAME && this.#input) return decode(this.#input).text;
      const files = [...this.#siteFiles].find((one) => one.stat(resolve(file))?.kind === "file");
      return decode(files?.read(resolve(file)) ?? this.#read(resolve(file))).text;
    } catch {
      return undefined;
    }
  }
}

function failed(id: string, what: string, file: string, error: unknown): Diagnostic {
  if (error instanceof MarquetryError) {
    return diagnose({ id: error.id, severity: "error", message: error.message, hint: error.hint }, file);
  }
  const message = `This file ${what}: ${reasonOf(error)}.`;
  return diagnose(
    { id, severity: "error", message, hint: remedyFor(error, "Check the permissions of it and its folder.") },
    file,
  );
}
