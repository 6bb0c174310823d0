import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, readText } from "../../../test-support/index.ts";

const FIXTURES = join(import.meta.dir, "fixtures");

/** What `scripts/freeze.ts` kept of each release. */
export const RELEASES = readdirSync(FIXTURES).map((version) => ({
  version,
  text: (path) => readText(FIXTURES, version, path),
  json: (path) => JSON.parse(readText(FIXTURES, version, path)),
  copy(path, to = makeFolder()) {
    cpSync(join(FIXTURES, version, path), to, { recursive: true });
    return to;
  },
}));

/** The frozen anchors that are gone, and the first frozen words that do not come in their order. */
export function lostFrom(frozen, today = { anchors: [], words: "" }) {
  const lost = frozen.anchors.filter((id) => !today.anchors.includes(id)).map((id) => `#${id}`);
  const shown = today.words.split(" ");
  const wanted = frozen.words.split(" ").filter(Boolean);
  let at = 0;
  for (const [index, word] of wanted.entries()) {
    at = shown.indexOf(word, at) + 1;
    if (at === 0) return [...lost, wanted.slice(index, index + 8).join(" ")];
  }
  return lost;
}
