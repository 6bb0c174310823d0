import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const MEAN_PAGE_BYTES = 7000;
const PAGES_PER_FOLDER = 50;
const FRONT_MATTER = /^(---|\+\+\+)\n[\s\S]*?\n\1\n/;
/** A page that includes a file cannot be built away from its folder. */
const INCLUDE = /(?:[:<@#]|\[=\s*)include\b/i;
const FENCE = /^([\s>]*)(`{3,}|~{3,})(.*)$/;

/** The bodies of the real pages in some folders, without the largest if those would lift the mean size. */
export function readSamples(folders: string[]): string[] {
  const samples = folders
    .flatMap(pagesIn)
    .map(bodyOf)
    .filter((body) => body && !INCLUDE.test(body));
  if (samples.length === 0) throw new Error(`There are no .md pages in ${folders.join(", ")}.`);

  const kept = new Set<string>();
  let bytes = 0;
  for (const sample of [...new Set(samples)].sort((a, b) => a.length - b.length)) {
    bytes += Buffer.byteLength(sample);
    if (kept.size > 0 && bytes > MEAN_PAGE_BYTES * (kept.size + 1)) break;
    kept.add(sample);
  }
  return [...new Set(samples)].filter((sample) => kept.has(sample));
}

/** Cycles the samples into pages, by path. Short samples are joined to keep the mean size. */
export function* cyclePages(samples: string[], count: number): Generator<[path: string, text: string]> {
  const meanSample = Buffer.byteLength(samples.join("")) / samples.length;
  const samplesPerPage = Math.max(1, MEAN_PAGE_BYTES / meanSample);
  let copy = 0;
  for (let page = 0; page < count; page += 1) {
    const parts = [`---\ntitle: Page ${page}\n---`];
    for (; copy < Math.round((page + 1) * samplesPerPage); copy += 1) {
      parts.push(withUniqueCode(samples[copy % samples.length] ?? "", copy));
    }
    yield [`section-${Math.floor(page / PAGES_PER_FOLDER)}/page-${page}.md`, `${parts.join("\n\n")}\n`];
  }
}

function pagesIn(folder: string): string[] {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const paths = [...new Bun.Glob("**/*.md").scanSync(folder)].sort();
  return paths.filter((path) => !/(^|\/)(node_modules|dist)\//.test(path)).map((path) => join(folder, path));
}

function bodyOf(file: string): string {
  const text = readFileSync(file, "utf8").replace(/\r\n?/g, "\n").replace(FRONT_MATTER, "");
  // Hugo stops at anything that looks like one of its shortcodes, even in a code block.
  return text.replace(/\{\{(?=[<%])/g, "{{ ").trim();
}

/** Adds a line to each fenced block, so that no cache of highlighted code can skip work. */
function withUniqueCode(text: string, copy: number): string {
  let openFence: string | undefined;
  const lines = text.split("\n").map((line, index) => {
    const [, prefix, fence, rest = ""] = FENCE.exec(line) ?? [];
    if (fence === undefined) return line;
    if (openFence === undefined && !rest.includes("`")) {
      openFence = fence;
      return `${line}\n${prefix}copy_${copy}_${index}`;
    }
    if (openFence !== undefined && fence.startsWith(openFence) && rest.trim() === "") openFence = undefined;
    return line;
  });
  return lines.join("\n");
}
