import { cpSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { summarize, type Timing, timeProcess } from "../timing.ts";
import { cyclePages } from "./pages.ts";

/** A tool's command that builds `content` into `out`, both in a site's folder. */
export interface Builder {
  name: string;
  command: string[];
}

export interface BuildFigures extends Timing {
  name: string;
  meanPageBytes: number;
}

/** Writes the pages, with each peer's configuration beside them. Returns their mean size. */
export async function writeSite(site: string, samples: string[], pages: number): Promise<number> {
  let bytes = 0;
  for (const [path, text] of cyclePages(samples, pages)) {
    bytes += await Bun.write(join(site, "content", path), text);
  }
  for (const peer of ["hugo", "mkdocs"]) cpSync(join(import.meta.dir, peer), site, { recursive: true });
  return bytes / pages;
}

export function marquetry(cli: string, site: string, ...flags: string[]): Builder {
  const command = [process.execPath, cli, "build", join(site, "content"), "--out", join(site, "out")];
  return { name: "Marquetry", command: [...command, ...flags] };
}

export function hugo(site: string): Builder | undefined {
  const program = Bun.which("hugo");
  if (!program) return undefined;
  return {
    name: `Hugo ${versionOf(program, "version")}`,
    command: [program, "-s", site, "-d", join(site, "out")],
  };
}

export function mkdocs(site: string): Builder | undefined {
  const program = Bun.which("mkdocs");
  if (!program) return undefined;
  const command = [program, "build", "-f", join(site, "mkdocs.yml"), "-d", join(site, "out")];
  return { name: `MkDocs ${versionOf(program, "--version")}`, command };
}

/** Cold builds by each tool. Taking turns spreads any other load on the machine over all of them. */
export async function race(
  builders: Builder[],
  site: string,
  pages: number,
  runs: number,
): Promise<BuildFigures[]> {
  const out = join(site, "out");
  const entries = builders.map((builder) => ({ ...builder, timings: [] as Timing[], meanPageBytes: 0 }));
  for (let run = 0; run < runs; run += 1) {
    for (const entry of entries) {
      rmSync(out, { recursive: true, force: true });
      entry.timings.push(await timeProcess(entry.command, join(site, "log.txt")));
      entry.meanPageBytes = meanPageSize(entry.name, out, pages);
    }
  }
  return entries.map(({ name, timings, meanPageBytes }) => ({ name, meanPageBytes, ...summarize(timings) }));
}

/** A row for each tool, and our time as a part of the peer's. */
export function reportOf([ours, peer]: BuildFigures[], peerName: string, debianPackages: string): string[] {
  if (!ours) return [];
  if (!peer) {
    return [
      rowOf(ours),
      `  No ratio: ${peerName} is not installed (on Debian: apt-get install ${debianPackages}).`,
    ];
  }
  return [
    rowOf(ours),
    rowOf(peer),
    `  Ratio: ${(ours.seconds / peer.seconds).toFixed(2)} of ${peerName}'s time`,
  ];
}

function rowOf({ name, seconds, peakBytes, meanPageBytes }: BuildFigures): string {
  const time = `${seconds.toFixed(2).padStart(7)} s`;
  const memory = `${(peakBytes / 1e6).toFixed(0).padStart(7)} MB peak`;
  return `  ${name.padEnd(14)}${time}${memory}${(meanPageBytes / 1000).toFixed(1).padStart(8)} kB a page`;
}

function versionOf(program: string, flag: string): string {
  return /\d+(\.\d+)+/.exec(Bun.spawnSync([program, flag]).stdout.toString())?.[0] ?? "";
}

/** Throws if pages are missing: such a build has no time worth reporting. */
function meanPageSize(name: string, out: string, pages: number): number {
  const files = [...new Bun.Glob("section-*/page-*/index.html").scanSync({ cwd: out, absolute: true })];
  if (files.length !== pages) throw new Error(`${name} wrote ${files.length} of ${pages} pages.`);
  return files.reduce((sum, file) => sum + statSync(file).size, 0) / pages;
}
