import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { folderOf } from "../addresses/paths.ts";
import { programNamed } from "../layout/site-paths.ts";
import { ProgramLiterals } from "./literals.ts";

const IMPORT = /^import\s+(?:([\w$]+)\s*(?:,\s*)?)?(?:\{([^{}]*)\}\s*)?from\s*["'](\.[^"'\n]+)["']/gm;
/** Modules that each repeat the one before could otherwise grow without end. */
const LONGEST_VALUE = 1_000_000;

/** A program's literals, with those that it imports from the site's other files. Nothing is executed. */
export function readProgram(
  folder: SiteFolder,
  file: string,
  known = new Map<string, ProgramLiterals>(),
): ProgramLiterals {
  const read = known.get(file);
  if (read) return read;
  // Files that import each other find nothing on the way back.
  known.set(file, new ProgramLiterals(""));
  const text = folder.readText(file) ?? "";
  const constants = [...text.matchAll(IMPORT)].flatMap(([, whole, names = "", path = ""]) => {
    const stem = posix.join(folderOf(file), path).replace(/\.(?:[cm]?[jt]s|json)$/, "");
    const imported = programNamed(folder, stem) ?? programNamed(folder, `${stem}/index`);
    if (imported === undefined) return [];
    const module = readProgram(folder, imported, known);
    const values = names.split(",").map((name) => {
      const [theirs = "", ours = theirs] = name.trim().split(/\s+as\s+/);
      return [ours, module.named(theirs)] as const;
    });
    return [...values, [whole, module.exported()] as const].flatMap(([name, value]) => {
      const json = JSON.stringify(value);
      return name && value !== undefined && json.length < LONGEST_VALUE ? `const ${name} = ${json};\n` : [];
    });
  });
  const program = new ProgramLiterals(
    constants.join("") + (/\.json$/i.test(file) ? `export default ${text}` : text),
  );
  known.set(file, program);
  return program;
}
