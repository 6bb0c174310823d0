import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./run.ts";
import { snapshot } from "./snapshot.ts";
import { publicWorkspaces } from "./workspaces.ts";

/** The path of each package's tarball, by the package's name. */
export type Tarballs = Record<string, string>;

export type Installer = "bun" | "npm";

export const INSTALL: Record<Installer, string[]> = {
  bun: [process.execPath, "install"],
  npm: ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier"],
};

/** Builds and packs every public package in a snapshot, so that nothing left over in the checkout gets in. */
export async function packAll(destination: string): Promise<Tarballs> {
  const clone = mkdtempSync(join(tmpdir(), "marquetry-pack-"));
  try {
    await snapshot(clone);
    await run([process.execPath, "install", "--frozen-lockfile"], clone);
    await run([process.execPath, "scripts/packaging/bundle.ts"], clone);
    mkdirSync(destination, { recursive: true });
    const tarballs: Tarballs = {};
    const waiting = publicWorkspaces(clone).values();
    const packWaiting = async () => {
      for (const { folder, manifest } of waiting) {
        const tarball = join(destination, `${manifest.name.replace("@", "").replace("/", "-")}.tgz`);
        tarballs[manifest.name] = tarball;
        await run([process.execPath, "pm", "pack", "--filename", tarball], join(clone, folder));
      }
    };
    const packers = Array.from({ length: availableParallelism() }, packWaiting);
    // After a failure too, the clone must stay until no packer is in it.
    await Promise.allSettled(packers);
    await Promise.all(packers);
    return tarballs;
  } finally {
    rmSync(clone, { recursive: true, force: true });
  }
}

/** Makes a folder a project with these packages. Overrides keep the installer from seeking ours in the registry. */
export async function installTarballs(
  installer: Installer,
  folder: string,
  tarballs: Tarballs,
  names: string[],
): Promise<void> {
  const overrides = Object.fromEntries(
    Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]),
  );
  const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
  const manifest = { private: true, type: "module", dependencies, overrides };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  await run(INSTALL[installer], folder);
}
