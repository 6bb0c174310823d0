import { join, posix } from "node:path";
import { publicWorkspaces } from "../packaging/workspaces.ts";
import { exportedNames } from "./exported-names.ts";

export const PUBLIC_API_FILE = "scripts/test/public-api.json";

/** The names that each public entry exports. They are kept in a file, so that a new promise shows in a diff. */
export function publicApi(root: string): Record<string, string[]> {
  const entries = publicWorkspaces(root)
    .filter(({ folder }) => folder.startsWith("packages/"))
    .flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports ?? {}).flatMap(([subpath, { bun }]): [string, string[]][] =>
        bun && !subpath.startsWith("./internal")
          ? [[posix.join(manifest.name, subpath), exportedNames(join(root, folder, bun))]]
          : [],
      ),
    );
  return Object.fromEntries(entries.sort(([left], [right]) => (left < right ? -1 : 1)));
}
