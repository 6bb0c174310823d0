import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { compareText, realPathOf } from "@marquetry/source-kit";
import { onBun } from "./import-fresh.ts";
import { isInstalled } from "./shared-modules.ts";

const DIRECTIVE_FILE = /\.[cm]?js$/;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/**
 * The absolute paths of a site's `directives/`, in the order in which they load. Without a configuration
 * the folder may be some program's, so there a file must name the API to be run.
 */
export function findDirectives(folder: SiteFolder, configured: boolean): string[] {
  return folder
    .list("directives/")
    .filter((file) => DIRECTIVE_FILE.test(file))
    .filter((file) => configured || folder.readText(file)?.includes("defineDirective"))
    .sort(compareText)
    .map((file) => realPathOf(join(folder.bounds.root, file)));
}

/** The file that an entry of `plugins` stands for: a path from the site's folder, or else a package. */
export function findPlugin(folder: SiteFolder, configuration: string, name: string): string {
  const { root } = folder.bounds;
  const isPath = name.startsWith(".") || isAbsolute(name);
  const file = (isPath ? undefined : resolvePackage(name, root)) ?? resolveModule(resolve(root, name), root);
  if (file) return realPathOf(file);

  const problem = {
    id: "plugin-missing",
    message: `The plugin \`${name}\` cannot be found.`,
    hint:
      isPath || /\.[cm]?[jt]s$/.test(name)
        ? `Give its path from the folder that holds \`${configuration}\`.`
        : `Install it in the site's project, as in \`bun add ${name}\`, or start a path with \`./\`.`,
  };
  const lines = folder.readText(configuration)?.split("\n") ?? [];
  const index = lines.findIndex((line) => line.includes(name));
  const at = { line: Math.max(1, index + 1), column: (lines[index]?.indexOf(name) ?? 0) + 1 };
  throw new SetupError(problem, [diagnose({ ...problem, severity: "error" }, configuration, at)]);
}

/** Only an installed package is resolved: Bun might download any other. */
function resolvePackage(name: string, root: string): string | undefined {
  const packageName = PACKAGE_NAME.exec(name)?.[0] ?? name;
  return isInstalled(packageName, root) ? resolveModule(name, root) : undefined;
}

function resolveModule(name: string, root: string): string | undefined {
  try {
    const file = onBun ? Bun.resolveSync(name, root) : createRequire(join(root, "site")).resolve(name);
    // The resolver remembers files that have been deleted since.
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
