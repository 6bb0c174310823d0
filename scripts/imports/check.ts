import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { type Layer, layerOf } from "./layers.ts";
import { importsOf, runtimeGlobalsOf } from "./references.ts";

interface Manifest {
  name: string;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

interface Workspace {
  name: string;
  folder: string;
  layer: Layer | undefined;
  dependencies: Set<string>;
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
    for (const file of scan(root, `${folder}/src/**/*.{ts,js}`)) {
      const source = readFileSync(join(root, file), "utf8");
      files += 1;
      for (const specifier of importsOf(source)) {
        const fault = faultOf(specifier, file, workspace, workspaces);
        if (fault) faults.push(`${file}: imports "${specifier}", ${fault}.`);
      }
      for (const name of layer?.portable ? runtimeGlobalsOf(source) : []) {
        faults.push(`${file}: uses ${name}, but this package must also run in a browser.`);
      }
    }
  }
  return { files, faults };
}

function faultOf(specifier: string, file: string, from: Workspace, all: Workspace[]): string | undefined {
  if (specifier.startsWith(".")) {
    const staysInside = posix.join(posix.dirname(file), specifier).startsWith(`${from.folder}/`);
    return staysInside ? undefined : "which is outside its package";
  }
  if (/^(node:|bun(:|$))/.test(specifier) || isBuiltin(specifier)) {
    return from.layer?.portable ? "but this package must also run in a browser" : undefined;
  }
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (name === from.name) return undefined;
  const target = all.find((workspace) => workspace.name === name);
  if (target?.layer && from.layer && target.layer.level >= from.layer.level) {
    return "which is not in a lower layer";
  }
  return from.dependencies.has(name) ? undefined : "which is not among the package's dependencies";
}

function readWorkspace(root: string, path: string): Workspace {
  const manifest: Manifest = JSON.parse(readFileSync(join(root, path), "utf8"));
  const folder = posix.dirname(path);
  const dependencies = new Set(Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }));
  return { name: manifest.name, folder, layer: layerOf(folder), dependencies };
}

function scan(root: string, pattern: string): string[] {
  return [...new Bun.Glob(pattern).scanSync(root)].map((path) => path.replaceAll("\\", "/")).sort();
}
