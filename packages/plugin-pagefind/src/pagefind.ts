import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchPath } from "@marquetry/source-kit";

type IndexFile = [path: string, content: Uint8Array];

/** Controls and labels among the content, and the TeX source that MathML keeps. */
const NOT_CONTENT = ["button", "annotation", ".mq-code-lang", ".mq-heading-anchor", ".mq-toc", ".mq-diagram"];
/** Pagefind's own interfaces, which the dialog replaces. */
const UNUSED = /^pagefind-(?:highlight|(?:\w+-)?ui)\./;

/**
 * Indexes HTML documents as one language, so that every page finds every other.
 * It runs Pagefind's command on a scratch folder. That reads pages twice as fast as the Node API
 * takes them one by one, and the API waits for ever if the program dies.
 */
export async function runPagefind(
  documents: [path: string, html: string][],
  language: string,
): Promise<IndexFile[]> {
  const scratch = scratchPath(tmpdir(), "marquetry-search");
  mkdirSync(scratch, { mode: 0o700 });
  try {
    mkdirSync(join(scratch, "pages"));
    for (const [path, html] of documents) {
      const file = join(scratch, "pages", path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, html);
    }
    await run(scratch, [
      "--site=pages",
      `--output-path=${join(scratch, "index")}`,
      `--force-language=${language.toLowerCase()}`,
      `--exclude-selectors=${NOT_CONTENT.join(",")}`,
      "--silent",
    ]);
    return readIndex(join(scratch, "index"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function run(cwd: string, options: string[]): Promise<void> {
  const library = Bun.resolveSync("pagefind", fileURLToPath(new URL(".", import.meta.url)));
  const command = join(library, "../runner/bin.cjs");
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [command, ...options], { cwd }, (error, _output, complaint) => {
      if (!error) return resolve();
      const [firstLine] = complaint.trim().split("\n");
      reject(new Error(firstLine?.replace(/\.$/, "") || "it stopped without a message"));
    });
  });
}

function readIndex(folder: string): IndexFile[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.includes(".") && !UNUSED.test(path),
  );
  // The engine without a stemmer is needed only by a language that has none.
  const hasStemmer = paths.filter((path) => path.startsWith("wasm.")).length > 1;
  return paths
    .filter((path) => !hasStemmer || path !== "wasm.unknown.pagefind")
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]);
}
