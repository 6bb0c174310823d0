import { join } from "node:path";
import { buildAssets } from "@marquetry/themes";
import { readExtra } from "@marquetry/themes/kit";
import { readCatalog } from "./read-catalog.ts";

const SOURCES = join(import.meta.dir, "..");

/** Every file of the static page, by name. They name each other relatively, so any folder can hold them. */
export async function buildPlayground(): Promise<Map<string, Blob>> {
  const theme = await buildAssets({ contentOnly: true });
  const math = readExtra({ name: "math", kind: "stylesheet", purpose: "math" });
  const diagrams = readExtra({ name: "diagrams", kind: "script", purpose: "diagrams" });
  return new Map([
    ["index.html", Bun.file(join(SOURCES, "page/index.html"))],
    ["icon.svg", Bun.file(join(SOURCES, "page/icon.svg"))],
    ["playground.css", stylesheet(await bundle("page/styles/playground.css"))],
    ["playground.js", script(await bundle("page/playground.ts", { CATALOG: JSON.stringify(readCatalog()) }))],
    ["worker.js", script(await bundle("analysis/worker.ts"))],
    ["theme.css", stylesheet(theme.css + math)],
    ["theme.js", script(theme.js)],
    ["preview.css", stylesheet(await bundle("page/styles/preview.css"))],
    ["preview.js", script(await bundle("page/output/preview-script.ts"))],
    ["diagrams.js", script(diagrams)],
  ]);
}

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputs } = await Bun.build({
    entrypoints: [join(SOURCES, entry)],
    target: "browser",
    // Takes our packages from their sources, so that nothing has to be compiled first.
    conditions: ["bun"],
    minify: true,
    define,
  });
  return (await Promise.all(outputs.map((output) => output.text()))).join("");
}

function script(code: string): Blob {
  return new Blob([code], { type: "text/javascript;charset=utf-8" });
}

function stylesheet(code: string): Blob {
  return new Blob([code], { type: "text/css;charset=utf-8" });
}
