import { posix, resolve } from "node:path";
import { nearest } from "@marquetry/core/kit";
import type { FileSystem } from "@marquetry/site-model";
import {
  folderOf,
  isPageFile,
  namesInFolder,
  PAGE_EXTENSIONS,
  withoutPageExtension,
} from "@marquetry/source-kit";
import type { LinkOrigin, LinkTarget, TargetFinder } from "./link-targets.ts";
import { countLines } from "./repository-links.ts";

/** Finds the targets of links on the disk, for a page that no site lists. It walks no folder. */
export class DiskTargets implements TargetFinder {
  private readonly dir: string;
  private readonly files: FileSystem;
  private readonly site: TargetFinder | undefined;
  private readonly listings = new Map<string, string[]>();

  /** `site` is asked first. It is that around the page, which may be a draft. */
  constructor(dir: string, files: FileSystem, site?: TargetFinder) {
    this.files = files;
    this.site = site;
    this.dir = dir;
  }

  find(path: string, origin: LinkOrigin): LinkTarget | undefined {
    const inSite = this.site?.find(path, origin);
    if (inSite) return inSite;
    // Without a site, nothing says where a path with a leading slash starts.
    if (path.startsWith("/") && !this.site) return { kind: "generated", url: path };
    for (const file of meaningsOf(path, origin)) {
      const kind = this.kindOf(file);
      if (kind) return { kind, url: `/${path}`, file };
    }
    return undefined;
  }

  findByName(name: string, origin: LinkOrigin): LinkTarget | undefined {
    // Without a site, the file may be anywhere.
    const unknown: LinkTarget | undefined = this.site ? undefined : { kind: "generated", url: `/${name}` };
    return this.site?.findByName(name, origin) ?? this.find(name, origin) ?? unknown;
  }

  findIgnoringCase(path: string, origin: LinkOrigin): LinkTarget | undefined {
    const { dir, base } = posix.parse(fileAt(path, origin.file));
    const name = this.namesIn(dir).find((candidate) => candidate.toLowerCase() === base.toLowerCase());
    const file = name && posix.join(dir, name);
    const kind = file && this.kindOf(file);
    return kind ? { kind, url: `/${path}`, file } : undefined;
  }

  linesOf(file: string): number | undefined {
    return countLines(() => this.files.read(resolve(this.dir, file)));
  }

  /** The path to write instead: a name like it in the same folder. */
  suggest(path: string, from: string): string | undefined {
    const { dir, base } = posix.parse(fileAt(path, from));
    const meant = nearest(base, this.namesIn(dir));
    return meant === undefined || meant === base ? undefined : folderOf(path.replace(/\/$/, "")) + meant;
  }

  private kindOf(file: string): LinkTarget["kind"] | undefined {
    const kind = this.files.stat(resolve(this.dir, file))?.kind;
    return kind && (kind === "file" && isPageFile(file) ? "page" : "file");
  }

  private namesIn(folder: string): string[] {
    const names = this.listings.get(folder) ?? namesInFolder(resolve(this.dir, folder), this.files);
    this.listings.set(folder, names);
    return names;
  }
}

function fileAt(path: string, from: string): string {
  return posix.join(path.startsWith("/") ? "." : folderOf(from), path);
}

/** A link may name a file, a page without its extension, or a page as seen from this page's own URL. */
function meaningsOf(path: string, origin: LinkOrigin): string[] {
  const pagesAt = (file: string) => PAGE_EXTENSIONS.map((ending) => file.replace(/\/$|\.html$/, "") + ending);
  const file = fileAt(path, origin.file);
  const byUrl = posix.join(withoutPageExtension(origin.file), path);
  return [...pagesAt(file), file, ...pagesAt(byUrl), ...(path.endsWith("/") ? [byUrl] : [])];
}
