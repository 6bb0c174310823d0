import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { circlesAmong, type Import } from "./circles.ts";
import { type Layer, layerOf } from "./layers.ts";
import { importsOf, runtimeGlobalsOf, runtimeImportsOf } from "./references.ts";

interface Manifest {
  name: string;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

interface Workspace {
  name: string;
  folder: string;
  layer: Layer | undefined;
  dependencies: Set<string>;
  /** What others may import, such as `.` and `./kit`. */
  entries: string[];
}

/** Checks the `src` of every workspace. Tests may import anything. */
export function checkImports(root: string): { files: number; faults: string[] } {
  const workspaces = ["apps", "packages"]
    .flatMap((group) => scan(root, `${group}/*/package.json`))
    .map((manifest) => readWorkspace(root, manifest));
  const faults: string[] = [];
  let files = 0;

  for (const workspace of workspaces) {
    const { folder, layer } = workspace;
    if (!layer) faults.push(`${folder}: has no layer. Give it one in scripts/imports/layers.ts.`);
    for (const entry of workspace.entries.filter(isInternal)) {
      faults.push(`${folder}: has the private entry "${entry}". Put what is shared in a kit.`);
    }
    const ownImports: Import[] = [];
    for (const file of scan(root, `${folder}/src/**/*.{ts,js}`)) {
      const source = readFileSync(join(root, file), "utf8");
      files += 1;
      for (const specifier of importsOf(source)) {
        const fault = faultOf(specifier, file, workspace, workspaces);
        if (fault) faults.push(`${file}: imports "${specifier}", ${fault}.`);
      }
      ownImports.push(...importsBetweenFolders(file, source));
      for (const name of layer?.portable ? runtimeGlobalsOf(source) : []) {
        faults.push(`${file}: uses ${name}, but this package must also run in a browser.`);
      }
    }
    faults.push(...circlesAmong(ownImports).map((circle) => circleFault(folder, circle)));
  }
  return { files, faults };
}

const isInternal = (entry: string): boolean => entry.split("/").includes("internal");
const pathOf = (specifier: string, file: string): string => posix.join(posix.dirname(file), specifier);

/** Leaves out types from a file in a folder above, such as the state that it hands to each folder below it. */
function importsBetweenFolders(file: string, source: string): Import[] {
  const loaded = runtimeImportsOf(source);
  const isTypeFromAbove = (specifier: string) =>
    /^(\.\.\/)+[^/]+$/.test(specifier) && !loaded.includes(specifier);
  return importsOf(source)
    .filter((specifier) => specifier.startsWith(".") && !isTypeFromAbove(specifier))
    .map((specifier) => [file, pathOf(specifier, file)]);
}

function circleFault(folder: string, circle: Import[]): string {
  const steps = circle.map((step) => step.map((file) => posix.relative(folder, file)).join(" imports "));
  return `${folder}: its folders import each other in a circle:\n  ${steps.join("\n  ")}`;
}

function faultOf(specifier: string, file: string, from: Workspace, all: Workspace[]): string | undefined {
  if (specifier.startsWith(".")) {
    const staysInside = pathOf(specifier, file).startsWith(`${from.folder}/`);
    return staysInside ? undefined : "which is outside its package";
  }
  if (/^(node:|bun(:|$))/.test(specifier) || isBuiltin(specifier)) {
    if (from.layer?.diskless && /^(node:)?fs(\/|$)/.test(specifier)) {
      return "but a source reads files only through its folder's `FileSystem`";
    }
    return from.layer?.portable ? "but this package must also run in a browser" : undefined;
  }
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (name === from.name) return undefined;
  const target = all.find((workspace) => workspace.name === name);
  if (target?.layer && from.layer && target.layer.level >= from.layer.level) {
    return "which is not in a lower layer";
  }
  const entry = `.${specifier.slice(name.length)}`;
  if (target && (isInternal(entry) || !target.entries.includes(entry))) return "which is not a public entry";
  return from.dependencies.has(name) ? undefined : "which is not among the package's dependencies";
}

function readWorkspace(root: string, path: string): Workspace {
  const manifest: Manifest = JSON.parse(readFileSync(join(root, path), "utf8"));
  const folder = posix.dirname(path);
  const dependencies = new Set(Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }));
  const entries = Object.keys(manifest.exports ?? { ".": "" });
  return { name: manifest.name, folder, layer: layerOf(folder), dependencies, entries };
}

function scan(root: string, pattern: string): string[] {
  return [...new Bun.Glob(pattern).scanSync(root)].map((path) => path.replaceAll("\\", "/")).sort();
}
