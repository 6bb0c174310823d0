import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { diagnose, hasErrors, messageOf } from "@marquetry/core/kit";
import { BuildOpener, type OnDemandBuild, type OpenOptions, type PageResult } from "@marquetry/engine";
import { SetupError, siteHost } from "@marquetry/site";
import { ProblemLog } from "./problem-log.ts";
import { isAtOrBelow, Watcher } from "./watcher.ts";

/** One save is several events: a file is emptied and then written, or moved away and then replaced. */
const SETTLE_MS = 15;

export interface SiteState {
  /** The last site that could be opened. */
  site: OnDemandBuild | undefined;
  /** Of the site as a whole, with the reason if it cannot be opened now. */
  diagnostics: Diagnostic[];
  version: string;
}

/** A site that follows its files. Whatever is wrong with them, it waits for the next change. */
export class WatchedBuild {
  private readonly dir: string;
  private readonly opener: BuildOpener;
  private readonly log: ProblemLog;
  private readonly watcher: Watcher;
  private readonly listeners = new Set<() => void>();
  /** Files that were used, wherever they are and whatever they are called. */
  private readonly followed = new Set<string>();
  private readonly changed = new Set<string>();
  private site: OnDemandBuild | undefined;
  private failure: Diagnostic[] | undefined;
  private updating: Promise<void> = Promise.resolve();
  private closed = false;
  /** Differs after each change, and from one run of the server to the next. */
  version: string = crypto.randomUUID();

  private constructor(options: OpenOptions, report?: (diagnostics: Diagnostic[]) => void) {
    this.dir = options.dir;
    this.opener = new BuildOpener(siteHost, options);
    this.log = new ProblemLog(report);
    this.watcher = new Watcher(
      (path) => this.notice(path),
      (folder, error) => this.log.update(folder, [unwatched(folder, error)]),
    );
  }

  static async start(
    options: OpenOptions,
    report?: (diagnostics: Diagnostic[]) => void,
  ): Promise<WatchedBuild> {
    const live = new WatchedBuild(options, report);
    live.updating = live.open("site");
    await live.updating;
    return live;
  }

  /** Waits for changes that have been seen but not yet taken in. */
  async current(): Promise<SiteState> {
    await this.updating;
    const diagnostics = this.failure ?? this.site?.diagnostics ?? [];
    return { site: this.site, diagnostics, version: this.version };
  }

  async render(site: OnDemandBuild, file: string): Promise<PageResult> {
    const page = await site.render(file);
    this.follow(page.dependencies);
    this.log.update(file, page.diagnostics);
    return page;
  }

  follow(files: string[]): void {
    for (const file of files.flatMap((path) => [path, linkTargetOf(path)])) {
      this.followed.add(file);
      this.watcher.addFile(file);
    }
  }

  /** Turns a failure into diagnostics, and logs them. */
  explain(error: unknown): Diagnostic[] {
    const diagnostics = diagnosticsOf(error, this.dir);
    this.log.update("", diagnostics);
    return diagnostics;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.closed = true;
    this.watcher.close();
  }

  private notice(path: string): void {
    if (!this.opener.mayRead(path) && !this.leadsToFollowed(path)) return;
    if (this.changed.size === 0) this.updating = this.updating.then(() => this.update());
    this.changed.add(path);
  }

  private leadsToFollowed(path: string): boolean {
    return this.followed.has(path) || [...this.followed].some((file) => isAtOrBelow(file, path));
  }

  private async update(): Promise<void> {
    await Bun.sleep(SETTLE_MS);
    const paths = [...this.changed];
    this.changed.clear();
    if (this.closed) return;

    const site = this.failure ? undefined : this.site;
    const effects = paths.map((path) => site?.takeChange(path) ?? "site");
    // A file that the site only copies matters once a browser has asked for it.
    if (paths.every((path, index) => effects[index] === "copy" && !this.followed.has(path))) return;
    if (effects.includes("site")) await this.open("site");
    else if (effects.includes("header")) await this.open("header");
    this.version = crypto.randomUUID();
    for (const listener of this.listeners) listener();
  }

  private async open(reach: "header" | "site"): Promise<void> {
    // Watching comes first, so that no change falls between reading and watching.
    if (reach === "site") this.watcher.addTree(this.opener.root, (folder) => this.opener.mayRead(folder));
    try {
      this.site = await this.opener.open(reach);
      this.failure = undefined;
      this.log.update("", this.site.diagnostics);
    } catch (error) {
      this.failure = this.explain(error);
    }
    for (const outer of reach === "site" ? this.opener.outerFolders : [])
      this.watcher.addTree(outer, (folder) => this.opener.mayRead(folder));
    const blamed = this.failure?.map(({ file }) => resolve(file)) ?? [];
    this.follow([...this.opener.dependencies(), ...blamed]);
  }
}

function linkTargetOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function diagnosticsOf(error: unknown, dir: string): Diagnostic[] {
  const placed = error instanceof SetupError ? error.diagnostics : [];
  if (hasErrors(placed)) return placed;
  const message = messageOf(error);
  const { id, hint } =
    error instanceof MarquetryError
      ? error
      : { id: "serve-failed", hint: "Run `marquetry build --debug` to see where this happened." };
  return [diagnose({ id, severity: "error", message, hint }, dir), ...placed];
}

function unwatched(folder: string, error: unknown): Diagnostic {
  const message = `Changes in this folder will not be noticed: ${(error as Error).message}.`;
  const hint = "Check its permissions. On Linux, raise `fs.inotify.max_user_watches`.";
  return diagnose({ id: "watch-failed", message, hint }, folder);
}
