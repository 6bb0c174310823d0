import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

// The bundle holds this file too, where `import.meta` would name the machine that packed it.

/**
 * Where a file of one of our packages is in this installation.
 * @public The bundler writes calls to it in place of `import.meta`.
 */
export function installedPath(name: string, path: string): string {
  const start = dirname(Bun.main);
  const manifest = name === "marquetry" ? "../package.json" : `${name}/package.json`;
  return join(dirname(Bun.resolveSync(manifest, start)), path);
}

/** The folder that `scripts/packaging/bundle.ts` fills. A clone and an install from Git have none. */
export const BUNDLE_FOLDER = "bin/dist";

/** The commands that take less time than loading their modules one by one would. */
export const BUNDLED_COMMANDS = ["render", "view"];

/** The bundle's path, if there is one and each package in it is installed at the same version. */
export function usableBundle(): string | undefined {
  const readJson = (name: string, path: string) =>
    JSON.parse(readFileSync(installedPath(name, path), "utf8"));
  try {
    const versions = Object.entries(readJson("marquetry", `${BUNDLE_FOLDER}/versions.json`));
    const isCurrent = versions.every(([name, version]) => readJson(name, "package.json").version === version);
    return isCurrent ? installedPath("marquetry", `${BUNDLE_FOLDER}/run.cjs`) : undefined;
  } catch {
    return undefined;
  }
}
