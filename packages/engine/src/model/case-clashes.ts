import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { outputFileOf } from "@marquetry/source-kit";
import type { Routes } from "./routes.ts";

/** The disks of macOS and Windows take such paths for one. */
const fold = (path: string): string => path.normalize().toLowerCase();

/** Warns of files, and of addresses, that cannot both exist on a disk that ignores letter case. */
export function caseClashes({ pages, files, redirects }: Routes): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const bySource = new Map<string, string>();
  const byOutput = new Map<string, { file: string; url: string }>();

  for (const published of [...pages, ...files.filter(({ onlyIfLinked }) => !onlyIfLinked)]) {
    const { file, url } = published;
    const source = fold(file);
    const output = fold(outputFileOf(url));
    const namesake = bySource.get(source) ?? file;
    const neighbour = byOutput.get(output);
    if (namesake !== file) diagnostics.push(clash(file, "files", namesake, file));
    else if (neighbour) diagnostics.push(clash(file, "addresses", neighbour.url, url));
    bySource.set(source, namesake);
    byOutput.set(output, neighbour ?? published);
  }
  for (const { from } of redirects) {
    const hidden = byOutput.get(fold(outputFileOf(from)));
    if (hidden) diagnostics.push(clash(hidden.file, "addresses", hidden.url, from));
  }
  return diagnostics;
}

function clash(file: string, kind: string, first: string, second: string): Diagnostic {
  const difference =
    first.normalize() === second.normalize() ? "how their accents are stored" : "letter case";
  const message = `The ${kind} \`${first}\` and \`${second}\` differ only in ${difference}, so some disks keep only one.`;
  const hint = "Rename one of them, so that the site is the same on Linux, macOS and Windows.";
  return diagnose({ id: "path-case-clash", message, hint }, file);
}
