import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as core from "@marquetry/core";
import * as kit from "@marquetry/core/kit";
import * as siteModel from "@marquetry/site-model";
import * as sourceKit from "@marquetry/source-kit";
import * as valibot from "valibot";

const OURS = {
  "@marquetry/core": core,
  "@marquetry/core/kit": kit,
  "@marquetry/site-model": siteModel,
  "@marquetry/source-kit": sourceKit,
};

const shared = new Set<string>();

/** Under Bun, a plugin gets the packages that run it, whether or not its site has installed them. */
export function shareModulesWith(file: string): void {
  // Code that has installed Valibot may be written for another version of it.
  const modules = isInstalled("valibot", dirname(file)) ? OURS : { ...OURS, valibot };
  for (const [name, exports] of Object.entries(modules)) {
    if (shared.has(name)) continue;
    shared.add(name);
    Bun.plugin({
      name,
      setup: (build) => void build.module(name, () => ({ exports: { ...exports }, loader: "object" })),
    });
  }
}

export function isInstalled(packageName: string, folder: string): boolean {
  if (existsSync(join(folder, "node_modules", packageName))) return true;
  return dirname(folder) !== folder && isInstalled(packageName, dirname(folder));
}
