import type { Diagnostic } from "@marquetry/core";
import { diagnose, readToml } from "@marquetry/core/kit";

const KEY = /^\s*(?:"[^"]*"|[\w.-]+)(?=\s*=)/;
const SEEN = "key-that-was-seen";
/** Each round reads the text again, and finds one more repeat of every key. */
const MOST_ROUNDS = 10;

/**
 * Notes each line whose value gives way to a later one.
 * `settingOf` gives one name to all spellings of a setting, and none to other keys.
 */
export function repeatedKeys(
  text: string,
  file: string,
  settingOf: (path: string) => string | undefined,
): Diagnostic[] {
  const linesBySetting = new Map<string, number[]>();
  for (const [path, line] of everyKeyLine(text)) {
    const setting = settingOf(path);
    if (setting) linesBySetting.set(setting, [...(linesBySetting.get(setting) ?? []), line]);
  }
  return [...linesBySetting].flatMap(([setting, lines]) => {
    const last = Math.max(...lines);
    const message = `\`${setting}\` is given again on line ${last}, so this line has no effect.`;
    const hint = "Remove one of the two.";
    return lines
      .filter((line) => line !== last)
      .map((line) =>
        diagnose({ id: "config-duplicate-key", severity: "info", message, hint }, file, { line, column: 1 }),
      );
  });
}

/** The reader of TOML gives only a key's last line. With that one renamed, it gives the one before. */
function* everyKeyLine(text: string): Generator<[string, number]> {
  const rows = text.split(/\r\n?|\n/);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = Object.entries(readToml(rows.join("\n")).lines).filter(
      ([path, line]) => !path.includes(SEEN) && KEY.test(rows[line - 1] ?? ""),
    );
    if (found.length === 0) return;
    yield* found;
    for (const [, line] of found) rows[line - 1] = (rows[line - 1] ?? "").replace(KEY, `${SEEN}-${line}`);
  }
}
