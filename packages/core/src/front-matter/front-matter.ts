import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { FrontMatter, FrontMatterSource } from "../tree/document.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

export interface FrontMatterResult {
  data: FrontMatter;
  source?: FrontMatterSource;
  /** The offset at which the page's body starts. */
  bodyStart: number;
  diagnostics: Diagnostic[];
}

const OPENING = /^\uFEFF?(\s*[\r\n])?(---|\+\+\+)[ \t]*(?:\r\n?|\n)/;
const FIRST_KEY = /^[ \t]*(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$][\p{L}\p{N}_.:$ -]*?)[ \t]*:(?:\s|$)/u;
/** YAML would take it for a comment, and the page would lose its title. With a colon, it is a key put aside. */
const LONE_HEADING = /^#{1,6} [^:\r\n]+$/;
const LINE_END = /\r\n?|\n/;

/** Reads YAML between `---` lines or TOML between `+++` lines. A faulty one is read as far as it can be. */
export function readFrontMatter(
  text: string,
  options: { file?: string; flat?: boolean } = {},
): FrontMatterResult {
  const none: FrontMatterResult = { data: {}, bodyStart: 0, diagnostics: [] };
  const opening = OPENING.exec(text);
  if (!opening) return none;

  const format = opening[2] === "+++" ? "toml" : "yaml";
  const closer =
    format === "toml" ? /^(\+\+\+)[ \t]*(?:\r\n?|\n|$)/gm : /^(---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/gm;
  closer.lastIndex = opening[0].length;
  const closing = closer.exec(text);
  if (!closing) return none;

  const inside = text.slice(opening[0].length, closing.index);
  if (format === "yaml" && !startsWithKey(options.flat ? inside.replace(":", ": ") : inside)) return none;

  const line = (opening[1] ?? "").split(LINE_END).length;
  const { data, lines, diagnostics } =
    format === "toml"
      ? readToml(inside, options.file, line + 1)
      : readYaml(inside, options.file, line + 1, options.flat ?? false);
  const position = {
    start: { line, column: 1, offset: opening[0].indexOf(opening[2] ?? "") },
    end: { line: line + inside.split(LINE_END).length, column: 4, offset: closing.index + 3 },
  };
  return { data, source: { format, position, lines }, bodyStart: closer.lastIndex, diagnostics };
}

/** Tells front matter from prose or a heading between two rules. */
function startsWithKey(inside: string): boolean {
  if (inside.trim() === "") return true;
  const first = inside.split(LINE_END).find((line) => !/^\s*(?:#|$)/.test(line));
  if (first !== undefined) return FIRST_KEY.test(first.slice(0, 200));
  return !/^\s*[\r\n]/.test(inside) && !LONE_HEADING.test(inside.trim());
}
