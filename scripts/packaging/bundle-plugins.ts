import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { BunPlugin } from "bun";
import { BUNDLED_COMMANDS } from "../../apps/cli/src/launch/installed.ts";
import { publicWorkspaces } from "./workspaces.ts";

export const CHECKOUT = join(import.meta.dir, "../..");
export const CLI = join(CHECKOUT, "apps/cli");
const INSTALLED = JSON.stringify(join(CLI, "src/launch/installed.ts"));
const IMPORT = `import { installedPath as $installedPath } from ${INSTALLED};`;
const WORKSPACES = publicWorkspaces(CHECKOUT);

/** Libraries that are large and load only when a page needs them. A bundle is read whole, so they stay out. */
const ON_DEMAND = /^(?:refractor\/|@iconify-json\/|gemoji$|temml$)/;

export function ownerOf(file: string): (typeof WORKSPACES)[number] | undefined {
  if (relative(CHECKOUT, file).split(sep).includes("node_modules")) return undefined;
  return WORKSPACES.find(({ folder }) => file.startsWith(join(CHECKOUT, folder) + sep));
}

/** An expression for the path that this source file has wherever the command is installed. */
function placeOf(file: string): string {
  const owner = ownerOf(file);
  if (!owner) throw new Error(`${file} needs its own path, but is in none of our packages.`);
  const path = relative(join(CHECKOUT, owner.folder), file);
  return `$installedPath("${owner.manifest.name}", ${JSON.stringify(path)})`;
}

/** Code finds its assets, threads and libraries through `import.meta`, which must name the installed file. */
export const relocate: BunPlugin = {
  name: "relocate",
  setup(build) {
    build.onLoad({ filter: /\.c?ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const moved = source.replace(/\bimport\.meta\.(url|dirname|dir|filename|path)\b/g, (_, key: string) => {
        if (key === "url") return `Bun.pathToFileURL(${placeOf(path)}).href`;
        return placeOf(key.startsWith("dir") ? dirname(path) : path);
      });
      return { contents: moved === source ? source : `${moved}\n${IMPORT}`, loader: "ts" };
    });
  },
};

export const leaveOutUnneeded: BunPlugin = {
  name: "leave-out-unneeded",
  setup(build) {
    const stubs = new Map<string, string>();
    const stub = (path: string, contents: string) => {
      stubs.set(path, contents);
      return { path, namespace: "stub" };
    };
    build.onResolve({ filter: ON_DEMAND }, ({ path, importer }) =>
      stub(
        path,
        `const { installedPath: $installedPath } = require(${INSTALLED});
        module.exports = require("node:module").createRequire(${placeOf(importer)})("${path}");`,
      ),
    );
    build.onResolve({ filter: /^\.\/[\w-]+\.ts$/ }, ({ path, importer }) => {
      const isCommand = importer === join(CLI, "src/commands/table.ts");
      return isCommand && !BUNDLED_COMMANDS.includes(basename(path, ".ts")) ? stub(path, "") : undefined;
    });
    build.onLoad({ filter: /./, namespace: "stub" }, ({ path }) => ({
      contents: stubs.get(path) ?? "",
      loader: "js",
    }));
  },
};
