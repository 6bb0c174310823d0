import type { Problem } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { IncludedFile } from "../plugin/syntax.ts";
import { decode } from "../text/decode.ts";
import { folderOf, joinPath } from "../text/paths.ts";
import { type Page, TOO_LARGE } from "./page.ts";

/** Each include counts as at least this much, or a bomb of tiny files would take minutes to reach the limit. */
const LEAST_SIZE = 1024;

export function readIncludedFile(
  page: Page,
  path: string,
  from: string | undefined,
  currentFile: string | undefined,
  report: (problem: Problem) => void,
): IncludedFile | undefined {
  const fail = (id: string, reason: string, hint: string): undefined => {
    report({ id, severity: "error", message: `Cannot include "${path}": ${reason}`, hint });
    return undefined;
  };
  const { readFile, safe } = page.options;
  if (safe) {
    const message = `"${path}" was not included, since includes are off in safe mode.`;
    report({ id: "include-off", message, hint: "Put the content in the page itself." });
    return undefined;
  }
  if (!readFile) return fail("include-missing", "files cannot be read here.", "Pass `readFile` to `parse`.");
  if (page.size > LIMITS.pageSize) return undefined;

  const file = joinPath(from ?? folderOf(currentFile), path);
  page.includes.add(file);
  page.size += LEAST_SIZE;
  let content: string | Uint8Array | undefined;
  try {
    // A page may include one file thousands of times, as a bomb does.
    content = page.fileContents.has(file) ? page.fileContents.get(file) : readFile(file);
    page.fileContents.set(file, content);
  } catch (error) {
    return fail(
      "include-refused",
      (error as Error).message,
      "Include a readable file from inside the project.",
    );
  }
  page.size += content?.length ?? 0;
  if (page.size > LIMITS.pageSize) {
    report(TOO_LARGE);
    return undefined;
  }
  if (content === undefined)
    return fail("include-missing", "there is no such file.", `Check that ${file} exists.`);

  const decoded = typeof content === "string" ? { text: content, diagnostics: [] } : decode(content, file);
  if (decoded.text === undefined) return fail("include-undecodable", "it is not text.", "Save it as UTF-8.");
  for (const diagnostic of decoded.diagnostics) page.report(diagnostic, file, { ...diagnostic, offset: 0 });
  return { file, text: decoded.text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n") };
}

/** Why one more include may not be opened below `chain`, the files being read from the page inward. */
export function includeFault(chain: readonly string[], next: string): Problem | undefined {
  if (chain.includes(next)) {
    return {
      id: "include-cycle",
      severity: "error",
      message: `These files include each other: ${[...chain.slice(chain.indexOf(next)), next].join(" → ")}.`,
      hint: "Remove one of those includes.",
    };
  }
  if (chain.length <= LIMITS.includeDepth) return undefined;
  return {
    id: "limit-include-depth",
    severity: "error",
    message: `This is past the limit of ${LIMITS.includeDepth} levels of includes.`,
    hint: "Include the inner files directly.",
  };
}
