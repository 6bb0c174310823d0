import { posix } from "node:path";

/** What the usual gen-files script does. Each path starts at the folder of the configuration. */
export interface Recipe {
  /** The folder whose modules get pages. */
  scanned: string;
  /** The folder from which a module's file gives the path of its page. */
  start: string;
  /** Where in `docs_dir` the pages go. */
  output: string;
  skipsPrivate: boolean;
}

const TOKEN = /"([^"]*)"|'([^']*)'|\.parents\[(\d+)\]|\.?\w+/g;

/** The path that an expression such as `Path(__file__).parent / "src"` stands for. */
function pathOf(expression: string, script: string, file: string, depth = 0): string {
  let path = ".";
  for (const [token, double, single, up] of expression.matchAll(TOKEN)) {
    const assigned =
      /^\w+$/.test(token) && new RegExp(`^\\s*${token}\\s*(?::[^=\\n]+)?=(.+)`, "m").exec(script)?.[1];
    if (token === "__file__") path = file;
    else if (token === ".parent" || up) path = posix.join(path, "../".repeat(Number(up ?? 0) + 1));
    else if (assigned && depth < 8) path = posix.join(path, pathOf(assigned, script, file, depth + 1));
    else path = posix.join(path, double ?? single ?? "");
  }
  return path;
}

/** Reads the folders out of a script's text. Undefined if it does not write a block for each module. */
export function recipeOf(text: string, file: string): Recipe | undefined {
  const script = text.replace(/(?:^|\s)#.*/gm, "");
  const searched = /(?:\bin|=)\s(.*?)\.(?:rglob\(["']\*|glob\(["']\*\*\/\*)\.py["']/.exec(script)?.[1];
  if (searched === undefined || !/["'n]::: /.test(script)) return undefined;
  const start =
    /\.relative_to\((.*?)\)\.with_suffix\(["']\.md/.exec(script)?.[1] ??
    /\.relative_to\((.*?)\)/.exec(script)?.[1];
  const output = /=\s*Path\((.+?)(?:,\s*|\)\s*\/\s*)\w*doc\w*/.exec(script)?.[1];
  return {
    scanned: pathOf(searched, script, file),
    start: pathOf(start ?? "", script, file),
    output: output === undefined ? "reference" : pathOf(output, script, file),
    skipsPrivate: /startswith\(["']_["']\)/.test(script),
  };
}
