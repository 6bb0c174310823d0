import type { Block, Diagnostic, Inline, Marquetry } from "@marquetry/core";
import { bulletList, code, paragraph, text } from "@marquetry/source-kit";

export interface Notes {
  /** What the source was taken for. */
  label: string;
  /** At places in the new site. */
  inSite: Diagnostic[];
  /** At places in the folder that was migrated. */
  inSource: Diagnostic[];
}

/** The text of `migration-notes.mq`. It goes through the converter, so that what it quotes stays text. */
export function notesPage({ label, inSite, inSource }: Notes, marquetry: Marquetry): string {
  const isClean = inSite.length + inSource.length === 0;
  const children: Block[] = [
    heading(1, "Migration notes"),
    paragraph([
      text(`This site was migrated from a ${label}. Each page was built both ways, and compared. `),
      text(isClean ? "Nothing needs your attention. " : "What follows needs your attention. "),
      text("Delete this page before you publish the site."),
    ]),
    ...part("In this site", inSite),
    ...part("In the original folder", inSource),
  ];
  const document = { tree: { type: "root" as const, children }, frontmatter: {}, diagnostics: [] };
  return marquetry.render(document, "markdown", { dialect: "marque" }).output;
}

/** Notes that say the same are one entry, with all their places. */
function part(title: string, notes: Diagnostic[]): Block[] {
  if (notes.length === 0) return [];
  const groups = new Map<string, Diagnostic[]>();
  for (const note of notes) {
    const group = groups.get(note.message) ?? [];
    groups.set(note.message, group);
    group.push(note);
  }
  const items = [...groups].map(([message, group]) => {
    const places = [...new Set(group.map(({ file, line }) => `${file}:${line}`))];
    const words = quoted(`${message.replace(/(?<![.?])$/, ".")} ${group[0]?.hint ?? ""}`.trim());
    const listed = places.flatMap((place, index) => [...(index > 0 ? [text(", ")] : []), code(place)]);
    return [...words, text(" At "), ...listed, text(".")];
  });
  return [heading(2, title), bulletList(items)];
}

/** Messages put code between backticks. */
function quoted(message: string): Inline[] {
  const pieces = message.replace(/[\s\p{Cc}]+/gu, " ").split(/`([^`]+)`/);
  return pieces.flatMap((piece, index) => (piece ? [index % 2 === 1 ? code(piece) : text(piece)] : []));
}

const heading = (depth: 1 | 2, title: string): Block => ({ type: "heading", depth, children: [text(title)] });
