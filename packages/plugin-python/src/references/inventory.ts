import { deflateSync } from "node:zlib";
import { onOneLine } from "@marquetry/core/kit";
import type { EmitContext } from "@marquetry/site-model";
import { editionsOf, someOf } from "@marquetry/source-kit";

export const INVENTORY = "objects.inv";

/** What one page showed and asked for. */
export interface PageFacts {
  objects: { id: string; role: string; paths: string[] }[];
  outside: string[];
}

/** Sphinx's format, version 2. An object's other paths lead to it too, at a lower priority. */
function inventoryOf({ site, collected }: EmitContext<PageFacts>): Uint8Array | undefined {
  const editions = editionsOf(site);
  const main = new Set(
    site.pages.filter((page) => editions.of(page) === editions.first).map(({ url }) => url),
  );
  const objects = collected
    .toSorted((a, b) => Number(main.has(b.url)) - Number(main.has(a.url)))
    .flatMap(({ url, value }) =>
      value.objects.map((object) => ({ ...object, page: encodeURI(url.slice(1)) })),
    );
  if (objects.length === 0) return undefined;
  const lines = new Map<string, string>();
  for (const { id, role, page } of objects)
    if (!lines.has(id)) lines.set(id, `${id} py:${role} 1 ${page}#$ -\n`);
  for (const { id, role, page, paths } of objects)
    for (const path of paths) if (!lines.has(path)) lines.set(path, `${path} py:${role} 2 ${page}#${id} -\n`);
  const header = [
    "# Sphinx inventory version 2",
    `# Project: ${onOneLine(site.settings.title ?? "")}`,
    "# Version: 0.0.0",
    "# The remainder of this file is compressed using zlib.\n",
  ];
  return Buffer.concat([Buffer.from(header.join("\n")), deflateSync([...lines.values()].sort().join(""))]);
}

export function emitInventory(context: EmitContext<PageFacts>): void {
  const inventory = inventoryOf(context);
  if (inventory && !context.has(INVENTORY)) context.write(INVENTORY, inventory);
  const outside = [...new Set(context.collected.flatMap(({ value }) => value.outside))].sort();
  if (outside.length === 0) return;
  context.report({
    id: "python-reference-outside",
    severity: "info",
    message: `References to Python objects outside this repository show as code: ${someOf(outside)}.`,
    hint: "Other sites' inventories are not fetched. To have a link, write its address.",
  });
}
