import { posix, resolve } from "node:path";
import type { Marquetry } from "@marquetry/core";
import { SandboxError, type Unknown } from "@marquetry/sandbox";
import type { FrameworkContext } from "../drawing/framework.ts";
import { openWorkshop, type Workshop } from "../drawing/workshop.ts";
import type { Extension } from "./extension.ts";
import { mediaModule } from "./imported-files.ts";
import { reactPackages, STAND_INS } from "./packages.ts";
import { codeOf, type PageFile } from "./page-files.ts";
import { Stylesheets } from "./stylesheets.ts";

/** What `assets/react/main.js` gives for one use. */
export interface Result {
  /** The tag itself comes from a package, or from a file that failed. */
  foreign?: Unknown;
  json: string;
  unknown?: Unknown;
  hasState: boolean;
  ids: number;
}

interface Guest {
  install(maps: unknown[]): string[];
  draw(steps: unknown[], children: unknown[], page: object): Result;
}

/** What follows a file's name in that of a module made from it. */
const MADE = /~(scope|use)-\w+\.jsx$/;
const GIVEN = ["props", "frontMatter", "frontmatter", "contentTitle"];

/** Runs a page's code in the sandbox. The same code is compiled only once. */
export class Runner {
  readonly stylesheets = new Stylesheets();
  readonly extension: Extension | undefined;
  workshop!: Workshop;
  /** Reads the MDX files that are imported for what they export. */
  marquetry: Marquetry | undefined;
  private readonly context: FrameworkContext;
  private readonly modules = new Map<string, unknown>();
  private started: { guest: Guest; mapped: Set<string>; roots: string[] } | undefined;

  private constructor(context: FrameworkContext, extension: Extension | undefined) {
    this.extension = extension;
    this.context = context;
  }

  static async open(context: FrameworkContext, extension?: Extension): Promise<Runner> {
    const runner = new Runner(context, extension);
    const workshop = await openWorkshop(context, {
      packages: { ...reactPackages(), ...extension?.packages },
      translate: (path, read) => runner.translate(path, read),
      onImport: (path, from) => runner.stylesheets.noteImport(path, from),
    });
    runner.workshop = { ...workshop, fileOf: (path) => workshop.fileOf(path.replace(MADE, "")) };
    return runner;
  }

  forget(): void {
    this.modules.clear();
    this.stylesheets.forget();
    this.started = undefined;
  }

  /** Whether the site gives every page a component of its own by this name. */
  isMapped(name: string): boolean {
    return (this.context.components.globals?.length ?? 0) > 0 && this.start().mapped.has(name);
  }

  /** Whether a module is one of the tool's, for which we have a stand-in. */
  isStandIn(module: string): boolean {
    return STAND_INS.includes(module) || Object.hasOwn(this.extension?.packages ?? {}, module);
  }

  /** `roots` is given the modules that the code starts from. */
  run(code: string, within: PageFile, children: unknown[], page: object, roots: Set<string>): Result {
    try {
      const { guest, roots: shared } = this.start();
      for (const path of shared) roots.add(path);
      return guest.draw(this.stepsTo(code, within, roots), children, page);
    } catch (error) {
      const isOurs = error instanceof SandboxError && /~use-|node_modules/.test(error.file);
      throw isOurs ? new SandboxError(error.message, { file: this.pathOf(within.file) }) : error;
    }
  }

  private stepsTo(code: string, within: PageFile, roots: Set<string>): unknown[] {
    const { file, usedBy } = within;
    const tag = usedBy?.tag.startsWith("<")
      ? usedBy.tag.replace(/^<[\w.]+([\s\S]*?)\/?>$/, "<div$1/>")
      : "<div/>";
    const outer = usedBy ? this.stepsTo(tag, usedBy.within, roots) : [];
    const known = new Set(GIVEN);
    for (let one: PageFile | undefined = within; one; one = one.usedBy?.within) {
      for (const name of one.names.keys()) known.add(name);
      for (const [name] of one.usedBy?.tag.matchAll(/(?<=\s)(?!class\b|for\b|default\b)\w+(?==)/g) ?? [])
        known.add(name);
    }
    const used = [...new Set(code.match(/[A-Za-z_$][\w$]*/g))].filter((name) => known.has(name));
    const scope = `${within.code}\n;module.exports = () => ({ ${[...within.names.keys()].join(", ")} });`;
    const use = `module.exports = ({ ${used.join(", ")} }) => (${this.extension?.rewrite(code) ?? code}\n);`;
    return [
      ...outer,
      {
        scope: this.module(file, "scope", scope, roots),
        code: this.module(posix.join(posix.dirname(file), "page"), "use", use, roots),
      },
    ];
  }

  private module(file: string, kind: "scope" | "use", text: string, roots: Set<string>): unknown {
    const path = this.pathOf(`${file}~${kind}-${Bun.hash(text).toString(36)}.jsx`);
    roots.add(path);
    if (!this.modules.has(path))
      this.modules.set(path, this.workshop.sandbox().exportsOf(path, text).default);
    return this.modules.get(path);
  }

  private start(): NonNullable<Runner["started"]> {
    if (this.started) return this.started;
    const sandbox = this.workshop.sandbox();
    const guest = sandbox.exportsOf(
      "page~use-main.jsx",
      `export * from "marquetry:main"; ${this.extension?.prelude ?? ""}`,
    ) as unknown as Guest;
    const roots = new Set<string>();
    const maps = (this.context.components.globals ?? []).map((file) => {
      const text = `import map from ${JSON.stringify(this.pathOf(file))}; module.exports = () => map;`;
      return this.module(file, "use", text, roots);
    });
    this.started = { guest, mapped: new Set(guest.install(maps)), roots: [...roots] };
    return this.started;
  }

  private translate(path: string, read: () => string): string | undefined {
    const file = this.workshop.fileOf(path);
    const extended = this.extension?.translate(file, read);
    if (extended !== undefined) return extended;
    if (/\.css$/i.test(file)) return this.stylesheets.moduleOf(path, file, read());
    if (!/\.mdx?$/i.test(file)) return mediaModule(file, read);
    const document = this.marquetry?.parse(read(), { file, defaultDialect: this.context.site.dialect });
    return document && codeOf(document.tree);
  }

  private pathOf(file: string): string {
    return resolve(this.context.folder.bounds.root, file);
  }
}
