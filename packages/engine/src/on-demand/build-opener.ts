import { dirname, join, relative, sep } from "node:path";
import { type FileSystem, SetupError, type SiteFolder } from "@marquetry/site-model";
import { DEFAULT_OUTPUT, DerivedCache, isIgnored, isInside } from "@marquetry/source-kit";
import { type LoadOptions, loadModel } from "../model/load-model.ts";
import { openSiteFolder, type SitePlace } from "../model/open-site-folder.ts";
import { orderDiagnostics } from "../order-diagnostics.ts";
import type { PluginHost } from "../plugins/host.ts";
import { prepareRendering } from "../steps/prepare.ts";
import { OnDemandBuild } from "./on-demand-build.ts";

/** Which folder to open for rendering on demand, and how to read it. */
export interface OpenOptions extends LoadOptions, SitePlace {
  /** The disk by default. */
  fileSystem?: FileSystem;
}

/** Opens one folder as a site, as often as it changes. It parses no page, and writes nothing. */
export class BuildOpener {
  /** The site's folder, as a real absolute path. */
  readonly root: string;
  /** The folders outside it in which the last `open` found pages. */
  outerFolders: string[] = [];
  private readonly options: OpenOptions;
  private readonly host: PluginHost;
  private readonly cache: DerivedCache;
  private folder: SiteFolder;

  /** Throws a `SetupError` if there is no such folder. */
  constructor(host: PluginHost, options: OpenOptions) {
    this.host = host;
    this.options = options;
    this.folder = openSiteFolder(options, { fileSystem: options.fileSystem });
    this.cache = new DerivedCache(this.folder.fileSystem);
    this.root = this.folder.bounds.root;
  }

  /** Throws what would stop a build. With `header`, no page has changed but those told to `takeChange`. */
  async open(reach: "header" | "site" = "site"): Promise<OnDemandBuild> {
    const { dir, fileSystem } = this.options;
    const { cache } = this;
    cache.isTrusted = reach === "header";
    try {
      const folder = openSiteFolder(this.options, { fileSystem, cache });
      this.folder = folder;
      const loaded = await loadModel(folder, this.host, this.options);
      const outer = loaded.site.pages.filter(({ file }) => file.startsWith("../"));
      this.outerFolders = [...new Set(outer.map(({ file }) => dirname(join(this.root, file))))];
      const setup = await prepareRendering(loaded);
      return new OnDemandBuild(setup, { dir, folder, cache, diagnostics: loaded.diagnostics });
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      throw new SetupError(error, orderDiagnostics(error.diagnostics, dir));
    }
  }

  /** The files that the last `open` read by name, or looked for, even if it failed. */
  dependencies(): string[] {
    return [...this.folder.named];
  }

  /** False for an absolute path that is read only if named: hidden, scratch, output, or outside the folder. */
  mayRead(path: string): boolean {
    const root = [this.root, ...this.outerFolders].find((folder) => isInside(path, folder));
    if (root === undefined || isInside(path, join(root, DEFAULT_OUTPUT))) return false;
    return !relative(root, path).split(sep).some(isIgnored);
  }
}
