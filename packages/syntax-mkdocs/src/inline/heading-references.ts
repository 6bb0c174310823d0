import type { InlineRule, Syntax } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";

const ANCHOR = /\[([^\s[\]]*)\]/y;

/** `[text][anchor]` and `[anchor][]`. The option `anchors` has the files that hold each, so all else stays prose. */
export const headingReferences: Syntax = {
  name: "heading-references",
  auto: false,
  reader: ({ anchors }) => ({ inlines: [headingReference(anchors)] }),
};

function headingReference(pagesByAnchor: unknown): InlineRule {
  const known = new Map(isRecord(pagesByAnchor) ? Object.entries(pagesByAnchor) : []);
  return {
    triggers: "[",
    read(start, context) {
      const labelEnd = known.size > 0 ? context.labelEnd(start) : -1;
      if (labelEnd < 0) return undefined;
      ANCHOR.lastIndex = labelEnd + 1;
      const [written, named] = ANCHOR.exec(context.source) ?? [];
      if (written === undefined) return undefined;

      const content = { start: start + 1, end: labelEnd };
      const anchor = named || context.source.slice(content.start, content.end).replaceAll("`", "");
      const files = known.get(anchor);
      const end = labelEnd + 1 + written.length;
      if (!Array.isArray(files) || end > context.end || context.link(start)) return undefined;
      const url = `${nearestPath(files.map(String), context.file ?? "")}#${anchor}`;
      return { end, content, node: { type: "link", url, title: null, children: [] } };
    },
  };
}

function nearestPath(files: string[], from: string): string {
  if (files.includes(from)) return "";
  const folders = from.split("/").slice(0, -1);
  const ways = files.map((file) => {
    const parts = file.split("/");
    const parting = [...folders, undefined].findIndex((folder, index) => folder !== parts[index]);
    return { up: folders.length - parting, down: parts.slice(parting) };
  });
  const [way] = ways.sort((left, right) => left.up - right.up || left.down.length - right.down.length);
  return way ? "../".repeat(way.up) + encodeURI(way.down.join("/")) : "";
}
