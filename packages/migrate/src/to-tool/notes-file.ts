import type { Diagnostic } from "@marquetry/core";
import type { ProjectCommands } from "@marquetry/site-model";
import { groupedBy } from "@marquetry/source-kit";

export const NOTES_FILE = "MIGRATION-NOTES.txt";

/** Plain text, which no tool takes for a page. Notes that say the same are one entry, with all their places. */
export function notesFile(from: string, to: string, commands: ProjectCommands, notes: Diagnostic[]): string {
  const entries = [...groupedBy(notes, ({ message }) => message)].map(([message, group]) => {
    const places = [...groupedBy(group, ({ file }) => file)].map(([file, found]) =>
      file === "." ? "the whole site" : `${file}:${[...new Set(found.map(({ line }) => line))].join(", ")}`,
    );
    return [`- ${message}`, group[0]?.hint ?? "", ...places.map((place) => `at ${place}`)]
      .map((line) => line.replace(/[\s\p{Cc}]+/gu, " "))
      .join("\n  ");
  });
  const parts = [
    `This ${to} project was migrated from a ${from}. To build it:`,
    `  ${commands.install}\n  ${commands.build}`,
    notes.length > 0
      ? "What follows needs your attention. Each place is in the original folder."
      : "Nothing needs your attention.",
    ...entries,
  ];
  return `${parts.join("\n\n")}\n`;
}
