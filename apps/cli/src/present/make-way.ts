import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { keepAside, originOf } from "@marquetry/engine";
import { shortPath } from "../report/summary.ts";
import { printable } from "../terminal/printable.ts";
import { stderr } from "../terminal/streams.ts";

/** Refuses to let a deck replace a file that a person wrote, and keeps a copy of one that is not ours. */
export function makeWay(out: string, html: string, force?: boolean): void {
  if (!existsSync(out)) return;
  const path = realpathSync(out);
  const { generator } = originOf(path);
  if (generator === "Marquetry" || ["", html].includes(readFileSync(path, "utf8"))) return;
  if (!generator && !force) {
    throw new MarquetryError({
      id: "output-occupied",
      message: `Nothing was written, because it would replace \`${out}\`, which Marquetry did not write.`,
      hint: "Give another file to `--html`, or pass `--force` to replace it.",
    });
  }
  const aside = keepAside(dirname(path), [basename(path)], dirname(path));
  stderr.write(`${printable(`Kept a copy of the old ${out} in ${shortPath(aside)}`)}\n`);
}
