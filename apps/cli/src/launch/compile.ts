import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import type { BunPlugin } from "bun";
import { CACHE_FOLDER, changeTimeOf, type Manifest, manifestOf, readManifest } from "./code-cache.ts";

/** Libraries that are large and load only when a page needs them. A bundle is read whole, so they stay out. */
const ON_DEMAND = /^(?:refractor\/|@iconify-json\/|gemoji$|temml$)/;
/** Some page of a site needs most of them, and then each thread would compile them anew. */
const ON_DEMAND_IN_BUILD = /^@iconify-json\//;
const INSTALLED_PACKAGE = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/;

/** A claim older than this was left by a compiler that was killed. */
const CLAIM_MS = 60_000;

await compileOnce(process.argv[2] ?? "");

/** Many runs may find the cache stale at once, as in a loop over files. One of them compiles. */
async function compileOnce(command: string): Promise<void> {
  const claim = join(CACHE_FOLDER, `${command}.claim`);
  if (Date.now() - changeTimeOf(claim) < CLAIM_MS) return;
  writeFileSync(claim, "");
  await compile(command);
  rmSync(claim, { force: true });
}

/** The cache is only a help, so a failure is nobody's concern. */
async function compile(command: string): Promise<void> {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(CACHE_FOLDER, `${command}-`));
    writeFileSync(join(folder, "manifest"), JSON.stringify(await bundle(command, folder)));
    const old = readManifest(command);
    renameSync(join(folder, "manifest"), manifestOf(command));
    // Another run may have just made it, and a third be about to start from it.
    const isOutdated = old?.sources.some(([path, time]) => changeTimeOf(path) !== time);
    if (old && isOutdated)
      rmSync(join(CACHE_FOLDER, basename(dirname(old.bundle))), { recursive: true, force: true });
  } catch {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

async function bundle(command: string, outdir: string): Promise<Manifest> {
  const start = Date.now();
  const worker = Bun.resolveSync("@marquetry/site/internal/worker", import.meta.dir);
  const { metafile, outputs } = await Bun.build({
    entrypoints: [join(import.meta.dir, "../run.ts"), ...(command === "build" ? [worker] : [])],
    outdir,
    naming: "[name].cjs",
    define: { BUNDLED_WORKER: JSON.stringify(join(outdir, "worker.cjs")) },
    target: "bun",
    format: "cjs",
    bytecode: true,
    minify: { whitespace: true, identifiers: true, syntax: true, keepNames: true },
    metafile: true,
    plugins: [leaveOutUnneeded(command)],
  });
  if (!outputs.some(({ kind }) => kind === "bytecode")) throw new Error("The bundle does not compile.");
  const watched = new Set(Object.keys(metafile?.inputs ?? {}).map((path) => watchedFor(resolve(path))));
  const sources = [...watched].map((path): [string, number] => [path, changeTimeOf(path)]);
  if (sources.some(([, time]) => time >= start)) throw new Error("The sources changed meanwhile.");
  return { home: CACHE_FOLDER, bundle: join(outdir, "run.cjs"), sources };
}

/** An installed package changes only as a whole. */
function watchedFor(path: string): string {
  const folder = INSTALLED_PACKAGE.exec(path)?.[0];
  return folder ? join(folder, "package.json") : path;
}

function leaveOutUnneeded(command: string): BunPlugin {
  const table = join(import.meta.dir, "../commands/table.ts");
  return {
    name: "leave-out-unneeded",
    setup(build) {
      const filter = command === "build" ? ON_DEMAND_IN_BUILD : ON_DEMAND;
      build.onResolve({ filter }, ({ path, importer }) => ({
        path: createRequire(importer).resolve(path),
        external: true,
      }));
      build.onResolve({ filter: /^\.\/\w+\.ts$/ }, ({ path, importer }) => {
        const isOtherCommand = importer === table && path !== `./${command}.ts`;
        return isOtherCommand ? { path: join(dirname(table), path), external: true } : undefined;
      });
    },
  };
}
