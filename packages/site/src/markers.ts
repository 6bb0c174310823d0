import { dirname, join, parse, resolve } from "node:path";
import type { FileSystem } from "@marquetry/site-model";
import {
  diskFileSystem,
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
  holds?: RegExp;
  /** It counts only beside `marquetry.toml`. Elsewhere it marks the inner folder. */
  isInner?: boolean;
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
const MARKERS = {
  marquetry: { file: "marquetry.toml" },
  marque: { file: "marque.toml", dialect: "marque" },
  juicer: { file: "site.toml", dialect: "juicer" },
} satisfies Record<string, Marker>;

const PROGRAM_ENDINGS = ["js", "ts", "mjs", "mts", "cjs", "cts", "json"];
const programs = (name: string): string[] => PROGRAM_ENDINGS.map((ending) => `${name}.${ending}`);
const ofTool = (dialect: string, files: string[], more?: Partial<Marker>): Marker[] =>
  files.map((file) => ({ file, dialect, ...more }));
const vitePressIn = (folder: string): string[] =>
  ["config", "config/index"].flatMap((stem) => programs(`${folder}.vitepress/${stem}`));

/** A test holds these to the sources' `detect`. */
export const ALL_MARKERS: Marker[] = [
  ...Object.values(MARKERS),
  ...ofTool("mkdocs", ["mkdocs.yml", "mkdocs.yaml", "zensical.toml"]),
  ...ofTool("vitepress", [...vitePressIn(""), ".vitepress"]),
  ...ofTool("vitepress", vitePressIn("docs/"), { isInner: true }),
  ...ofTool("mdbook", ["book.toml"]),
  ...ofTool("docusaurus", [...programs("docusaurus.config"), ...programs("sidebars")]),
  ...ofTool("starlight", programs("astro.config"), { holds: /starlight/ }),
  ...ofTool("mintlify", ["docs.json"], { holds: /"navigation"\s*:|mintlify\.com\/docs\.json/i }),
  ...ofTool("mintlify", ["mint.json"]),
  ...ofTool("obsidian", ["quartz.config.ts", "quartz.config.yaml", ".obsidian"]),
];

/** Its `file` is spelled as on the disk, where it may have capitals. */
export function markerIn(folder: string, fileSystem: FileSystem = diskFileSystem): SiteMarker | undefined {
  const root = resolve(folder);
  const spellingOf = spellingsIn(root, fileSystem);
  const reader = folderWithin({ root, boundary: parse(root).root }, { fileSystem });
  const isConfigured = spellingOf(MARKERS.marquetry.file) !== undefined;
  const [first, ...others] = ALL_MARKERS.flatMap(({ holds, isInner, ...marker }): SiteMarker[] => {
    const file = isInner && !isConfigured ? undefined : spellingOf(marker.file);
    if (file === undefined) return [];
    const fits = holds?.test(reader.readText(file) ?? "") ?? true;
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

function spellingsIn(folder: string, fileSystem: FileSystem): (file: string) => string | undefined {
  const names = namesInFolder(folder, fileSystem);
  const spellings = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (file) => {
    if (!file.includes("/")) return names.includes(file) ? file : spellings.get(file);
    const mayExist = spellings.has(file.slice(0, file.indexOf("/")));
    return mayExist && fileSystem.stat(join(folder, file)) ? file : undefined;
  };
}

/** The nearest site in or above a folder, as far as the top of its repository. `root` is absolute. */
export function nearestSite(
  folder: string,
  fileSystem: FileSystem = diskFileSystem,
): (SiteMarker & { root: string }) | undefined {
  const start = resolve(folder);
  const top = repositoryOf(start, fileSystem);
  for (let root = start; ; root = dirname(root)) {
    const marker = markerIn(root, fileSystem);
    if (marker) return { ...marker, root };
    if (root === top || dirname(root) === root) return undefined;
  }
}
