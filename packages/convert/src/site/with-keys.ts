import { readToml } from "@marquetry/core/kit";

/** A key with its `=`, and then a value on one line, in quotes or bare. */
const PAIR = /^([^=]*=[ \t]*)(?:"{3}.*?"{3}|'{3}.*?'{3}|"[^"]*"|'[^']*'|[^#\r\n]*[^#\s])?/;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

/** The text of a TOML file with these keys at its top level. Comments, order and line ends stay. */
export function withKeys(text: string, values: Record<string, string>): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const rows: string[] = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const lines = Object.entries(readToml(text).lines);
  const added: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    const written = JSON.stringify(value);
    const places = lines.filter(([path]) => path.toLowerCase() === key).map(([, line]) => line - 1);
    if (places.length === 0) added.push(`${key} = ${written}${lineEnd}`);
    for (const row of places) rows[row] = (rows[row] ?? "").replace(PAIR, (_, lead) => lead + written);
  }
  if (added.length === 0) return rows.join("");

  // Below a table's header the keys would be the table's, and the comments above it are its own.
  const headers = lines.map(([, line]) => line - 1).filter((row) => rows[row]?.trimStart().startsWith("["));
  let at = Math.min(rows.length, ...headers);
  while (headers.length > 0 && at > 0 && BLANK_OR_COMMENT.test(rows[at - 1] ?? "")) at--;
  const before = rows.slice(0, at).join("");
  const gap = before === "" || /[\r\n]$/.test(before) ? "" : lineEnd;
  return before + gap + added.join("") + rows.slice(at).join("");
}
