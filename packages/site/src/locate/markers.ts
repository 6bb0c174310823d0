import { existsSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import {
  folderWithin,
  hasNativeLayout,
  namesInFolder,
  peekAtConfiguration,
  repositoryOf,
} from "@marquetry/source-kit";

/** The file that shows which tool a folder was made for, and the dialect of that tool's pages. */
export interface Marker {
  file: string;
  dialect?: string;
  /** Text that the file must hold, where other programs use its name too. */
  holds?: string;
}

/** What a folder's marker files say together. */
export interface SiteMarker extends Marker {
  /** The name of the source that reads the folder. */
  source: string;
  /** Whether `marquetry.toml` has the key `source`. */
  namesSource?: boolean;
  /** The `dialect` in `marquetry.toml`. */
  pageDialect?: string;
  /** The `marquetry.toml` of a folder that is not native. */
  overlay?: string;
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
export function markerIn(folder: string): SiteMarker | undefined {
  const spellingOf = spellingsIn(folder);
  const reader = folderWithin({ root: resolve(folder), boundary: parse(resolve(folder)).root });
  const [first, ...others] = ALL_MARKERS.flatMap((marker): SiteMarker[] => {
    const file = spellingOf(marker.file);
    if (file === undefined) return [];
    const fits = !marker.holds || reader.readText(file)?.toLowerCase().includes(marker.holds);
    return fits ? [{ ...marker, file, source: marker.dialect ?? "marquetry" }] : [];
  });
  if (first?.source !== "marquetry") return first;

  const { source: named, dialect } = peekAtConfiguration(reader, first.file);
  const implied = hasNativeLayout(reader)
    ? undefined
    : others.find(({ source }) => source !== "obsidian")?.source;
  const source = named ?? implied ?? first.source;
  const keys = { namesSource: named !== undefined, pageDialect: dialect };
  if (source === first.source) return { ...first, ...keys };
  return {
    file: others.find((marker) => marker.source === source)?.file ?? first.file,
    dialect: ALL_MARKERS.find((marker) => marker.dialect === source)?.dialect,
    source,
    overlay: first.file,
    ...keys,
  };
}

function spellingsIn(folder: string): (file: string) => string | undefined {
  const capitalised = namesInFolder(folder).filter((name) => /[A-Z]/.test(name));
  const spellings = new Map(capitalised.map((name) => [name.toLowerCase(), name]));
  return (file) => (existsSync(join(folder, file)) ? file : spellings.get(file));
}

/** The nearest site in or above a folder, as far as the top of its repository. `root` is absolute. */
export function nearestSite(folder: string): (SiteMarker & { root: string }) | undefined {
  const start = resolve(folder);
  const top = repositoryOf(start);
  for (let root = start; ; root = dirname(root)) {
    const marker = markerIn(root);
    if (marker) return { ...marker, root };
    if (root === top || dirname(root) === root) return undefined;
  }
}
