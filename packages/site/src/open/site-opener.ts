import { join, relative, sep } from "node:path";
import { orderDiagnostics } from "../build/order-diagnostics.ts";
import { DEFAULT_OUTPUT, isIgnored } from "../folder/list-files.ts";
import { isInside } from "../folder/paths.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { strayDrawings } from "../plugins/stray-drawings.ts";
import { SetupError } from "../setup-error.ts";
import { type LoadOptions, loadSite } from "../site/load-site.ts";
import { prepareSite } from "../site/prepare-site.ts";
import { HeaderCache } from "../sources/shared/pages/header-cache.ts";
import { OnDemandSite } from "./on-demand-site.ts";
import type { OpenedSite } from "./opened-site.ts";

export interface OpenOptions extends LoadOptions {
  /** The site's folder. */
  dir: string;
}

/** Opens one folder as a site, as often as it changes. It parses no page, and writes nothing. */
export class SiteOpener {
  /** The site's folder, as a real absolute path. */
  readonly root: string;
  private readonly options: OpenOptions;
  private readonly headers = new HeaderCache();
  private folder: SiteFolder;

  /** Throws a `SetupError` if there is no such folder. */
  constructor(options: OpenOptions) {
    this.options = options;
    this.folder = SiteFolder.open(options.dir);
    this.root = this.folder.bounds.root;
  }

  /** Throws what would stop a build. With `header`, no page has changed but those told to `takeChange`. */
  async open(reach: "header" | "site" = "site"): Promise<OpenedSite> {
    const { dir } = this.options;
    this.headers.isTrusted = reach === "header";
    try {
      const folder = new SiteFolder(SiteFolder.open(dir).bounds, this.headers);
      this.folder = folder;
      const { site, diagnostics } = loadSite(folder, this.options);
      const prepared = await prepareSite(site);
      for (const file of prepared.renderer.code.files) folder.named.add(file);
      diagnostics.push(...strayDrawings(prepared.renderer.code));
      return new OnDemandSite(prepared, { dir, folder, diagnostics });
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
    if (!isInside(path, this.root) || isInside(path, join(this.root, DEFAULT_OUTPUT))) return false;
    return !relative(this.root, path).split(sep).some(isIgnored);
  }
}
