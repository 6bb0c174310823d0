import { posix } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { OutputFile, SiteFolder } from "@marquetry/site-model";
import { isExternal, namedByContent, splitAddress } from "@marquetry/source-kit";
import { compileStyles, type Relink } from "../own-styles.ts";

/**
 * Compiles one of the site's stylesheets. It, and the fonts, pictures and stylesheets that it refers to,
 * are added to `files`. Faults are the folder's.
 */
export function compileOwnStylesheet(
  folder: SiteFolder,
  file: string,
  files: OutputFile[],
  importers: string[] = [],
): OutputFile {
  const text = folder.readText(file) ?? "";

  function relink(address: string, kind: "url" | "import"): string {
    const { path, suffix } = splitAddress(address);
    if (path === "" || isExternal(address)) return address;
    const beside = posix.join(posix.dirname(file), path);
    if (path.startsWith("/") || !folder.has(beside)) return fromTop(address, path);
    if (kind === "url") {
      const copy = namedByContent(posix.basename(path), folder.readNamed(beside) ?? "");
      files.push(copy);
      return posix.basename(copy.url) + suffix;
    }
    const chain = [...importers, file];
    if (!chain.includes(beside))
      return posix.basename(compileOwnStylesheet(folder, beside, files, chain).url);
    const message = `These stylesheets import each other: ${[...chain, beside].join(" → ")}.`;
    const problem = { id: "css-cycle", message, hint: "Remove one of the imports." };
    folder.diagnostics.push(diagnose({ ...problem, severity: "error" }, file, placeOf(address)));
    return address;
  }

  /** Marque writes stylesheets at the top of the site, so its themes name `static/` files without a slash. */
  function fromTop(address: string, path: string): string {
    const top = posix.join("/", path);
    if (!path.startsWith("/") && !folder.has(`static${top}`)) {
      const message = `There is no \`${path}\` beside this stylesheet or in \`static/\`.`;
      const problem = { id: "css-file-missing", message, hint: "Add the file, or mend the path." };
      folder.diagnostics.push(diagnose(problem, file, placeOf(address)));
    }
    return `..${posix.join("/", address)}`;
  }

  function placeOf(address: string): { line: number; column: number } {
    return { line: text.slice(0, Math.max(0, text.indexOf(address))).split("\n").length, column: 1 };
  }

  const compiled = compileStylesheet(folder, file, text, relink);
  files.push(compiled);
  return compiled;
}

/** Faults are the folder's, in `file`. */
export function compileStylesheet(
  folder: SiteFolder,
  file: string,
  text: string,
  relink: Relink,
): OutputFile {
  const { css, faults } = compileStyles(text, relink);
  for (const { message, ...at } of faults) {
    const problem = {
      id: "css-invalid",
      severity: css === undefined ? "error" : "warning",
      message: `This CSS is not understood: ${message.replace(/\.$/, "")}.`,
      hint: "Look for a missing brace, colon or semicolon here or just above.",
    } as const;
    folder.diagnostics.push(diagnose(problem, file, at));
  }
  return namedByContent(posix.basename(file), css ?? "");
}
