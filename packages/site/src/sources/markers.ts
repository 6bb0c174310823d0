import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decode } from "@marquetry/core/internal";
import { namesInFolder } from "../folder/paths.ts";
import { repositoryOf } from "../folder/repository.ts";

/** The file that shows which tool a folder was made for, and the dialect of that tool's pages. */
export interface Marker {
  file: string;
  dialect?: string;
  /** Text that the file must hold, where other programs use its name too. */
  holds?: string;
}

/** In order of precedence. Apart from the sources, so that reading one page loads none of them. */
export const MARKERS = {
  marquetry: { file: "marquetry.toml" },
  marque: { file: "marque.toml", dialect: "marque" },
  juicer: { file: "site.toml", dialect: "juicer" },
} satisfies Record<string, Marker>;

const PROGRAM_ENDINGS = ["js", "ts", "mjs", "mts", "cjs"];
const programs = (name: string): string[] => PROGRAM_ENDINGS.map((ending) => `${name}.${ending}`);

export const ALL_MARKERS: Marker[] = [
  ...Object.values(MARKERS),
  ...["mkdocs.yml", "mkdocs.yaml"].map((file) => ({ file, dialect: "mkdocs" })),
  { file: "book.toml", dialect: "mdbook" },
  ...programs("docusaurus.config").map((file) => ({ file, dialect: "docusaurus" })),
  ...programs("astro.config").map((file) => ({ file, dialect: "starlight", holds: "@astrojs/starlight" })),
  ...["docs.json", "mint.json"].map((file) => ({ file, dialect: "mintlify", holds: '"navigation"' })),
  ...programs(".vitepress/config").map((file) => ({ file, dialect: "vitepress" })),
  { file: ".obsidian", dialect: "obsidian" },
];

/** Its `file` is spelled as on the disk, where it may have capitals. */
export function markerIn(folder: string): Marker | undefined {
  const capitalised = namesInFolder(folder).filter((name) => /[A-Z]/.test(name));
  const spellings = new Map(capitalised.map((name) => [name.toLowerCase(), name]));
  for (const marker of ALL_MARKERS) {
    const file = existsSync(join(folder, marker.file)) ? marker.file : spellings.get(marker.file);
    if (file === undefined) continue;
    if (marker.holds === undefined || textOf(join(folder, file)).toLowerCase().includes(marker.holds))
      return { ...marker, file };
  }
  return undefined;
}

/** A file that cannot be read, and that may be another program's, marks nothing. */
function textOf(path: string): string {
  try {
    return decode(readFileSync(path)).text ?? "";
  } catch {
    return "";
  }
}

/** The nearest site in or above a folder, as far as the top of its repository. `root` is absolute. */
export function nearestSite(folder: string): (Marker & { root: string }) | undefined {
  const start = resolve(folder);
  const top = repositoryOf(start);
  for (let root = start; ; root = dirname(root)) {
    const marker = markerIn(root);
    if (marker) return { ...marker, root };
    if (root === top || dirname(root) === root) return undefined;
  }
}
