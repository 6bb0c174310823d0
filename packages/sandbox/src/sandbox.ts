import { resolve } from "node:path";
import { Machine } from "./machine/machine.ts";
import { ModuleResolver } from "./modules/resolver.ts";
import { transpile } from "./modules/transpile.ts";
import { RepositoryFiles, type RepositoryOptions } from "./services/repository-files.ts";
import { servicesFor } from "./services/table.ts";
import type { Unknown } from "./values/unknown.ts";

export interface SandboxOptions extends RepositoryOptions {
  /** What `process.env` holds, beside `NODE_ENV`. */
  env?: Record<string, string>;
  /** The starts of imports that stand for folders, as in `{ "@site/": "/repo/website" }`. */
  aliases?: Record<string, string>;
  /** The code of modules that stand for packages, by the name that imports them. */
  packages?: Record<string, string>;
  /**
   * The JavaScript that a file of the repository stands for, such as a stylesheet or a `.vue` file. It may hold
   * TypeScript and JSX. Undefined leaves the file as it is.
   */
  translate?: (file: string, read: () => string) => string | undefined;
  /** Is told each file that a module imports, when that module is run. */
  onImport?: (file: string, from: string) => void;
}

interface Evaluation {
  value: unknown;
  /** The calls of packages that were taken to return their argument, as `withMermaid(config)` is. */
  wrappers: Unknown[];
}

/**
 * One run of a program: each module is evaluated once, and keeps its state between calls.
 * Values come out as copies. Their functions can be called, and return what a promise would bring.
 * Whatever fails throws a `SandboxError`. Paths are absolute, or start in `cwd`.
 */
export class Sandbox {
  private readonly machine: Machine;
  private readonly cwd: string;
  private readonly givenTexts: Map<string, string>;

  private constructor(machine: Machine, cwd: string, givenTexts: Map<string, string>) {
    this.machine = machine;
    this.cwd = cwd;
    this.givenTexts = givenTexts;
  }

  static async open(options: SandboxOptions): Promise<Sandbox> {
    const { cwd, env, aliases = {}, packages = {}, translate, onImport } = options;
    const files = new RepositoryFiles(options);
    const resolver = new ModuleResolver(files, aliases);
    const givenTexts = new Map<string, string>();
    const standIns = new Map<string, string>();
    for (const [name, code] of Object.entries(packages)) {
      const file = resolve(cwd, "node_modules", `${name}.jsx`);
      standIns.set(name, file);
      givenTexts.set(file, code);
    }
    const translated = new Map<string, string>();
    const machine = await Machine.start({
      services: {
        ...servicesFor(files, cwd),
        environment: () => ({ cwd, env: { NODE_ENV: "production", ...env } }),
        resolve: (specifier: string, from: string) => {
          const file = standIns.get(specifier) ?? resolver.resolve(specifier, from);
          if (file) onImport?.(file, from);
          return file;
        },
        isGiven: (name: string) => standIns.has(name),
        translate: (file: string) => {
          const code = givenTexts.has(file) ? undefined : translate?.(file, () => files.text(file));
          if (code === undefined) translated.delete(file);
          else translated.set(file, code);
          return code !== undefined;
        },
        locate: (specifier: string, from: string) => resolver.locate(specifier, from),
      },
      compile: (file) => transpile(file, givenTexts.get(file) ?? translated.get(file) ?? files.text(file)),
    });
    return new Sandbox(machine, cwd, givenTexts);
  }

  /** What a configuration file stands for: its default export, called with `args` if it is a function. */
  evaluate(file: string, ...args: unknown[]): Evaluation {
    const path = resolve(this.cwd, file);
    return this.machine.enter("evaluate", [path, args], path) as Evaluation;
  }

  /** Lets each module be read and run again, for when a file has changed. */
  forget(): void {
    this.machine.enter("forget", [], this.cwd);
  }

  /** All that a module exports. With `text`, no such file has to exist. */
  exportsOf(file: string, text?: string): Record<string, unknown> {
    const path = resolve(this.cwd, file);
    if (text !== undefined) this.givenTexts.set(path, text);
    return this.machine.enter("exportsOf", [path], path) as Record<string, unknown>;
  }
}
