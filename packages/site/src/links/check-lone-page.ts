import { readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { assignHeadingIds, type Diagnostic, type Document } from "@marquetry/core";
import { nearest } from "@marquetry/core/internal";
import { folderOf } from "../folder/paths.ts";
import type { PageReader } from "../open/page-reader.ts";
import { findLinkFaults, type LinkAdvice } from "./check-links.ts";
import { DiskTargets } from "./disk-targets.ts";
import { rewriteRawHtml } from "./raw-html.ts";
import { type PageLinks, resolveLinks } from "./resolve-links.ts";

/** What a build would report of a page that no site lists. Its links are looked up on the disk. */
export function checkLonePage(reader: PageReader, content: string | Uint8Array, file: string): Diagnostic[] {
  const targets = new DiskTargets(reader.dir, reader.targets);

  function draw(document: Document, file: string): PageLinks & { diagnostics: Diagnostic[] } {
    assignHeadingIds(document.tree, reader.anchors);
    const page = { file, url: "/", title: "" };
    const { resolveUrl, anchors, links } = resolveLinks(
      document,
      page,
      targets,
      (url) => url,
      reader.anchors,
    );
    const { output, diagnostics } = reader.marquetry.render(document, "html", { resolveUrl });
    rewriteRawHtml(output, { anchor: (id) => anchors.push(id), address: (address) => address });
    return { anchors, links, diagnostics: [...document.diagnostics, ...diagnostics] };
  }

  const own = draw(reader.parse(content, file), file);
  const pages = new Map<string, PageLinks>([[file, own]]);
  for (const { anchor, target } of own.links) {
    if (!anchor || target?.kind !== "page" || !target.file || pages.has(target.file)) continue;
    const bytes = readIfAllowed(resolve(reader.dir, target.file));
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

function readIfAllowed(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
