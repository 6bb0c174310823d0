import { posix, resolve } from "node:path";
import { assignHeadingIds, type Diagnostic, type Document } from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem, folderOf } from "@marquetry/source-kit";
import { findLinkFaults, type LinkAdvice } from "../links/check-links.ts";
import { DiskTargets } from "../links/disk-targets.ts";
import { rewriteRawHtml } from "../links/raw-html.ts";
import { type PageLinks, resolveLinks } from "../links/resolve-links.ts";
import type { PageReader } from "./page-reader.ts";

/** What a build would report of a page that no site lists. Its links are looked up on the disk. */
export function checkLonePage(reader: PageReader, content: string | Uint8Array, file: string): Diagnostic[] {
  const files = reader.fileSystem ?? diskFileSystem;
  const targets = new DiskTargets(reader.dir, files, reader.targets);

  function draw(document: Document, file: string): PageLinks & { diagnostics: Diagnostic[] } {
    assignHeadingIds(document.tree, reader.anchors);
    const page = { file, url: "/", title: "" };
    const { resolveUrl, anchors, links } = resolveLinks(
      document,
      page,
      targets,
      (url) => url,
      reader.anchors,
      reader.marquetry.registry,
    );
    const { output, diagnostics } = reader.marquetry.render(document, "html", { resolveUrl });
    rewriteRawHtml(output, { anchor: (id) => anchors.push(id), address: (address) => address });
    return { anchors, links, diagnostics: [...document.diagnostics, ...diagnostics] };
  }

  const own = draw(reader.parse(content, file), file);
  const pages = new Map<string, PageLinks>([[file, own]]);
  for (const { anchor, target } of own.links) {
    if (!anchor || target?.kind !== "page" || !target.file || pages.has(target.file)) continue;
    const bytes = readIfAllowed(resolve(reader.dir, target.file), files);
    if (!bytes) continue;
    const { anchors } = draw(reader.parse(bytes, target.file), target.file);
    pages.set(target.file, { anchors, links: [] });
  }
  return [...own.diagnostics, ...findLinkFaults(pages, adviceFrom(targets))];
}

function adviceFrom(targets: DiskTargets): LinkAdvice {
  return {
    pathFor: ({ path, file }) => targets.suggest(path, file),
    pathTo: ({ file }, link) => folderOf(link.path) + posix.basename(file),
    nearestOf: (name, known) => nearest(name, known),
  };
}

function readIfAllowed(path: string, files: FileSystem): Uint8Array | undefined {
  try {
    return files.read(path);
  } catch {
    return undefined;
  }
}
