import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { githubAnchors } from "@marquetry/core/kit";
import type { MarkdownTargetOptions } from "@marquetry/render-markdown";
import { isPageFile } from "@marquetry/source-kit";
import type { FoundFiles } from "../find/find-pages.ts";
import type { OutwardLinks } from "../links/outward-links.ts";
import { PageLinks } from "../links/page-links.ts";
import { withExtension } from "../links/renames.ts";
import { dialectIn, extensionIn, type SourcePage } from "./source-page.ts";

export interface Surroundings {
  found: FoundFiles;
  /** Only for copies. */
  outward?: OutwardLinks;
}

/** What a writer must know of the other files to write for a tool that builds sites. */
export class ToolFitting {
  /** The partials of a copy that are no pages, and would have been copied in their old dialect. */
  readonly writtenOut = new Set<string>();
  readonly #links?: PageLinks;
  readonly #newFiles = new Set<string>();
  readonly #unconverted: Set<string>;

  constructor(
    sources: SourcePage[],
    private readonly to: string,
    private readonly around: Surroundings,
  ) {
    const dialect = sources[0] && dialectIn(sources[0].project, to);
    const style = dialect?.writing?.links;
    const others = around.outward ? around.found.others.filter(({ file }) => isPageFile(file)) : [];
    this.#unconverted = new Set(others.map(({ file }) => resolve(file)));
    if (!style) return;
    const pages = sources.map((page) => ({
      file: page.file,
      newFile: withExtension(page.file, extensionIn(dialect, page)),
      slug: page.document.frontmatter.slug,
    }));
    for (const { newFile } of pages) this.#newFiles.add(resolve(newFile));
    this.#links = new PageLinks(pages, around.found.pageRoots, style);
  }

  /** A page that is in the dialect already has its links right. */
  linksIn({ document }: SourcePage): PageLinks | undefined {
    return document.dialect === this.to ? undefined : this.#links;
  }

  optionsFor({ file }: SourcePage): MarkdownTargetOptions {
    if (!this.#links) return {};
    return {
      anchors: githubAnchors,
      partial: basename(file).startsWith("_"),
      hasFile: (path) =>
        this.#newFiles.has(resolve(path)) || existsSync(this.around.outward?.fileMeantBy(path) ?? path),
      writesOut: (partial) => {
        if (this.#unconverted.has(resolve(partial))) this.writtenOut.add(resolve(partial));
        return this.writtenOut.has(resolve(partial));
      },
    };
  }
}
