import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { replaceFile } from "@marquetry/file-kit";
import { compareText, dataOf, reasonOf } from "@marquetry/source-kit";

/** A finding without its position. */
export interface Entry {
  /** From the baseline's folder, with forward slashes. */
  file: string;
  id: string;
  message: string;
  /** The start of its line, which tells it from others with the same message. */
  text: string;
}

const VERSION = 1;
const KEYS = ["file", "id", "message", "text"] as const;

/** Undefined if there is no such file. Throws for a file that is no baseline, which is thus never replaced. */
export function readBaseline(path: string): Entry[] | undefined {
  if (!existsSync(path)) return undefined;
  const refusal = (reason: string): MarquetryError =>
    new MarquetryError({
      id: "baseline-invalid",
      message: `${path} cannot be read as a baseline: ${reason}.`,
      hint: "Name another file, or remove this one and write it again with --update-baseline.",
    });
  let data: unknown;
  try {
    const text = readFileSync(path, "utf8").trim();
    if (text === "") return [];
    data = JSON.parse(text);
  } catch (error) {
    throw refusal(error instanceof SyntaxError ? "it is not JSON" : reasonOf(error));
  }
  const { baseline, findings } = dataOf(data);
  if (baseline !== VERSION) throw refusal(`it lacks \`"baseline": ${VERSION}\``);
  if (!Array.isArray(findings) || !findings.every(isEntry))
    throw refusal("each of its `findings` needs a `file`, `id`, `message` and `text`");
  return findings;
}

function isEntry(value: unknown): value is Entry {
  return KEYS.every((key) => typeof dataOf(value)[key] === "string");
}

/** One finding a line, in an order that owes nothing to positions, so that a diff shows only what came or went. */
export function writeBaseline(path: string, entries: Entry[]): void {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry, [...KEYS])}`).sort(compareText);
  const text = `{\n  "baseline": ${VERSION},\n  "findings": [${lines.join(",")}\n  ]\n}\n`;
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  replaceFile(path, text);
}
