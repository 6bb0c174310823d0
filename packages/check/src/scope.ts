import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import { BuildOpener, type OnDemandBuild, type PageReader } from "@marquetry/engine";
import { locateSite, SetupError, siteHost } from "@marquetry/site";
import { nearestSite, openProject, parseOptionsFor } from "@marquetry/site/project";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem, isInside, repositoryReader } from "@marquetry/source-kit";

export const STDIN_NAME = "<stdin>";

/** What one path stands for. Each file is a path from `reader.dir`. */
export interface Scope {
  reader: PageReader;
  files: string[];
  /** The site that lists the files. Without one, their links are looked up on the disk. */
  site?: OnDemandBuild;
  /** Whether the path is the site's own folder. */
  isWhole?: boolean;
  /** The folder that was named, as a real path. A page of its site that lies outside it is never fixed. */
  within?: string;
  /** The site's folder, if it was found below the one that was named. */
  foundIn?: string;
  /** What the site's set-up says of the path, such as a clash of URLs. */
  diagnostics: Diagnostic[];
}

interface OpenSite {
  site: OnDemandBuild;
  /** The absolute paths of its configuration, navigation and code. */
  setUp: string[];
}

/** Finds the site that each path belongs to, and opens each site once. */
export class Scopes {
  readonly #dialect: string | undefined;
  readonly #files: FileSystem;
  readonly #sites = new Map<string, Promise<OpenSite>>();

  constructor(dialect: string | undefined, files: FileSystem = diskFileSystem) {
    this.#dialect = dialect;
    this.#files = files;
  }

  /** Throws if the path is missing, or its site cannot be set up. */
  of(path: string): Promise<Scope> {
    if (path === "-") return this.#ofFile(STDIN_NAME);
    const status = this.#files.stat(resolve(path));
    if (!status) {
      const hint = "Check the path, or give - to read standard input.";
      throw new MarquetryError({ id: "file-missing", message: `There is no file or folder ${path}.`, hint });
    }
    return status.kind === "folder" ? this.#ofFolder(path) : this.#ofFile(path);
  }

  async #ofFolder(path: string): Promise<Scope> {
    const real = this.#files.realPath(resolve(path));
    const found = await locateSite({ dir: path, dialect: this.#dialect, fileSystem: this.#files });
    const located = this.#files.realPath(resolve(found.dir));
    const root = found.named === undefined ? nearestSite(real, this.#files)?.root : located;
    const around =
      root === undefined || isInside(root, real) ? undefined : await this.#openAround(root, path);
    if (root && around) {
      const { site } = around;
      const isBelow = (file: string) => file.startsWith(real + sep);
      const files = site.pageFiles.filter((file) => isBelow(join(root, file)));
      const diagnostics = site.diagnostics.filter(({ file }) => isBelow(resolve(file)));
      if (files.length > 0) return { reader: site.reader, files, site, diagnostics };
    }
    const { site } = await (isInside(located, real) ? this.#open(found.dir, found.named) : this.#open(path));
    const { diagnostics } = found;
    const foundIn = located !== real && isInside(located, real) ? found.dir : undefined;
    return {
      reader: site.reader,
      files: site.pageFiles,
      site,
      isWhole: true,
      within: real,
      foundIn,
      diagnostics,
    };
  }

  async #ofFile(path: string): Promise<Scope> {
    const real = join(this.#files.realPath(resolve(dirname(path))), basename(path));
    const root = nearestSite(dirname(real), this.#files)?.root;
    const around = root === undefined ? undefined : await this.#openAround(root, path);
    if (!root || !around) {
      return { reader: await this.#loneReader(dirname(path)), files: [slashed(path)], diagnostics: [] };
    }
    const { site, setUp } = around;
    const { reader } = site;
    const file = slashed(relative(root, real));
    const diagnostics = site.diagnostics.filter((diagnostic) => resolve(diagnostic.file) === real);
    if (site.pageFiles.includes(file)) return { reader, files: [file], site, diagnostics };
    return { reader, files: setUp.includes(real) ? [] : [file], diagnostics };
  }

  /** Names the site's files as `path` is named: from the working directory, or in full. */
  async #openAround(root: string, path: string): Promise<OpenSite | undefined> {
    try {
      return await this.#open(isAbsolute(path) ? root : relative(".", root) || ".");
    } catch (error) {
      if (error instanceof SetupError && error.id === "site-empty") return undefined;
      throw error;
    }
  }

  #open(dir: string, named?: string): Promise<OpenSite> {
    let opened = this.#sites.get(dir);
    if (!opened) {
      const opener = new BuildOpener(siteHost, {
        dir,
        named,
        dialect: this.#dialect,
        fileSystem: this.#files,
      });
      opened = opener.open().then((site) => ({ site, setUp: opener.dependencies() }));
      this.#sites.set(dir, opened);
    }
    return opened;
  }

  async #loneReader(folder: string): Promise<PageReader> {
    const project = await openProject(folder);
    const { marquetry } = project;
    const readFile = repositoryReader(project.root ?? folder, this.#files);
    const dialect = this.#dialect === undefined ? undefined : marquetry.registry.dialect(this.#dialect);

    const parse: PageReader["parse"] = (content, file) =>
      marquetry.parse(content, {
        ...parseOptionsFor(file, project),
        readFile,
        dialect,
        inlinePositions: true,
      });
    return { dir: ".", fileSystem: this.#files, marquetry, anchors: githubAnchors, parse, readFile };
  }
}

function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}
