import { relative, resolve, sep } from "node:path";
import type { Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import {
  knownPart,
  openSandbox,
  type Sandbox,
  SandboxError,
  type SandboxOptions,
  Unknown,
} from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf } from "../data/loose-data.ts";
import { failedProgram, unknownMenu, unknownSetting, unknownWrapper } from "./program-problems.ts";

/** What a configuration, or a file of sidebars, came to. */
export interface Evaluated {
  /** With an `Unknown` for each value from a package, from which a plugin's options can be read. */
  value: unknown;
  failed: boolean;
  /**
   * A part of `value` as plain data. An unknown in it is undefined, and is reported when it is read, so do not
   * spread a table of which you need only some keys. A function that fails is reported, and gives undefined.
   */
  known(part: unknown): Data;
  /** Whether entries have been missed so far in reading a sidebar. */
  lacksEntries(): boolean;
}

interface Reading {
  /** For a file that exports a function. */
  args?: unknown[];
  /** Whether some keys lead into a sidebar. */
  isSidebar?: (path: string[]) => boolean;
}

/** Keys of a sidebar's entry without which its page is still listed. */
const WORDS = /^(?:value|label|text|title|description|href|translations)$/;

/** Runs another tool's configuration files in one sandbox, which starts when the first is asked for. */
export class SitePrograms {
  private readonly folder: SiteFolder;
  private readonly options: SandboxOptions;
  private readonly reported = new Set<string>();
  private sandbox: Promise<Sandbox> | undefined;

  /** `site` is the folder in which the tool would be run. */
  constructor(folder: SiteFolder, site: string, options: Pick<SandboxOptions, "env" | "aliases"> = {}) {
    const { root, boundary } = folder.bounds;
    this.folder = folder;
    const onRead = (path: string): void => void folder.named.add(path);
    const decode = (bytes: Uint8Array, path: string): string =>
      folder.readText(this.fileAt(path), () => bytes) ?? "";
    this.options = {
      ...options,
      files: folder.fileSystem,
      boundary,
      cwd: resolve(root, site),
      onRead,
      decode,
    };
  }

  /** Faults go to the folder's diagnostics. */
  async evaluate(file: string, { args = [], isSidebar }: Reading = {}): Promise<Evaluated> {
    this.sandbox ??= openSandbox(this.options);
    const sandbox = await this.sandbox;
    const result = this.attempt(() => sandbox.evaluate(resolve(this.folder.bounds.root, file), ...args));
    for (const wrapper of result?.wrappers ?? [])
      this.report(unknownWrapper(wrapper), wrapper.place ?? { file });
    let lacksEntries = result === undefined;
    const onGap = (path: string[], unknown: Unknown): void => {
      const isEntry = isSidebar?.(path) === true && !WORDS.test(path.at(-1) ?? "");
      lacksEntries ||= isEntry;
      const explain = isEntry ? unknownMenu : unknownSetting;
      const problem = unknown.failure === undefined ? explain(unknown, path) : failedProgram(unknown.failure);
      this.report(problem, unknown.place ?? { file });
    };
    const onFailure = (error: SandboxError): void => this.report(failedProgram(error.message), error);
    return {
      value: result?.value,
      failed: result === undefined || result.value instanceof Unknown,
      known: (part) => dataOf(knownPart(part, { onGap, onFailure })),
      lacksEntries: () => lacksEntries,
    };
  }

  /**
   * A copy of one of our functions inside the sandbox, to pass to a function of the configuration, which cannot
   * call out. The function must use nothing from outside its own body.
   */
  async copyOf(action: (...args: never[]) => unknown): Promise<unknown> {
    this.sandbox ??= openSandbox(this.options);
    const sandbox = await this.sandbox;
    const file = resolve(this.options.cwd ?? "", `marquetry-${action.name}.js`);
    return dataOf(this.attempt(() => sandbox.exportsOf(file, `export const copy = ${action};`))).copy;
  }

  private attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      this.report(failedProgram(error.message), error);
      return undefined;
    }
  }

  private report(problem: Problem, { file, line = 1 }: { file: string; line?: number }): void {
    const key = `${file}:${line}:${problem.message}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.folder.diagnostics.push(diagnose(problem, this.fileAt(file), { line, column: 1 }));
  }

  private fileAt(path: string): string {
    const { root } = this.folder.bounds;
    return relative(root, resolve(root, path)).replaceAll(sep, "/");
  }
}
