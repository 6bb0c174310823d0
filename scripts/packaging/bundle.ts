// Bundles the commands that must start quickly into this checkout's `apps/cli`. Packing runs it in a snapshot.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUNDLE_FOLDER } from "../../apps/cli/src/launch/installed.ts";
import { CHECKOUT, CLI, leaveOutUnneeded, ownerOf, relocate } from "./bundle-plugins.ts";

const INSTALLED_PACKAGE = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/;
const outdir = join(CLI, BUNDLE_FOLDER);
// This file exists only in the bundler's memory.
const entry = join(CLI, "src/bundle-entry.js");

rmSync(outdir, { recursive: true, force: true });
// The first pass only finds which of our entries the commands import.
const { inputs } = await bundle([]);
const imported = Object.values(inputs).flatMap(({ imports }) =>
  imports.map(({ original }) => original ?? ""),
);
const entries = [...new Set(imported.filter((name) => name.startsWith("@marquetry/")))].sort();
const files = Object.keys((await bundle(entries)).inputs).map((path) => resolve(path));

if (readFileSync(join(outdir, "run.cjs"), "utf8").includes(CHECKOUT))
  throw new Error("The bundle names the folder that it was made in, so it would not work anywhere else.");

const ours = files.flatMap((file) => ownerOf(file)?.manifest ?? []);
const versions = Object.fromEntries(ours.map(({ name, version }) => [name, version]));
writeFileSync(join(outdir, "versions.json"), JSON.stringify(versions));
const libraries = new Set(files.flatMap((file) => INSTALLED_PACKAGE.exec(file)?.[0] ?? []));
writeFileSync(join(outdir, "NOTICES"), [...libraries].sort().map(noticeOf).join("\n\n"));

async function bundle(shared: string[]): Promise<Bun.BuildMetafile> {
  const { metafile, outputs } = await Bun.build({
    entrypoints: [entry],
    files: { [entry]: entrySharing(shared) },
    outdir,
    naming: "run.cjs",
    target: "bun",
    format: "cjs",
    // Another version of Bun ignores the bytecode, and reads the text beside it.
    bytecode: true,
    minify: { whitespace: true, identifiers: true, syntax: true, keepNames: true },
    metafile: true,
    plugins: [leaveOutUnneeded, relocate],
  });
  if (!metafile || !outputs.some(({ kind }) => kind === "bytecode"))
    throw new Error("The bundle does not compile. A top-level `await` is the usual cause.");
  return metafile;
}

/** A user's plugin that imports one of these gets the very module that the command runs on. */
function entrySharing(shared: string[]): string {
  const modules = shared.map(
    (name) => `build.module("${name}", () => ({ exports: { ...require("${name}") }, loader: "object" }));`,
  );
  return `Bun.plugin({ name: "marquetry-bundle", setup(build) { ${modules.join("\n")} } });
    export { run } from "./run.ts";`;
}

function noticeOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join("\n\n");
}
