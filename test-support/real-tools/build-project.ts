import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../folders.ts";
import { resultOf } from "../process.ts";
import { FROM_NPM, toolEnvironment } from "./versions.ts";

const tools = process.env.MARQUETRY_REAL_TOOLS ?? "";

export const NOT_INSTALLED = "run scripts/install-real-tools.ts, and set MARQUETRY_REAL_TOOLS to its folder";

export function isInstalled(tool: string): boolean {
  return (
    tools !== "" &&
    existsSync(tool in FROM_NPM ? join(tools, tool, "node_modules") : join(tools, "env", "bin", tool))
  );
}

export interface ToolBuild {
  /** mdBook logs an error and goes on, so the log counts too. */
  passed: boolean;
  log: string;
}

/** Runs a project's own build command, and leaves what it writes in the project. */
export async function buildProject(
  tool: string,
  project: string,
  { build, output = "" }: { build: string; output?: string },
): Promise<ToolBuild> {
  if (!(tool in FROM_NPM)) return run(build, project);
  const missing = missingPackages(tool, project);
  if (missing.length > 0)
    return { passed: false, log: `These packages are not installed: ${missing.join(", ")}` };
  // Below the installed packages, a project finds them as in a workspace. Astro fails with a link to them.
  const copy = mkdtempSync(join(tools, tool, "project-"));
  try {
    cpSync(project, copy, { recursive: true });
    const result = await run(build, copy);
    if (existsSync(join(copy, output)))
      cpSync(join(copy, output), join(project, output), { recursive: true });
    return result;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function missingPackages(tool: string, project: string): string[] {
  const { dependencies, devDependencies } = JSON.parse(readText(project, "package.json"));
  return Object.entries<string>({ ...dependencies, ...devDependencies })
    .filter(([name, range]) => {
      const file = join(tools, tool, "node_modules", name, "package.json");
      return !existsSync(file) || !Bun.semver.satisfies(JSON.parse(readText(file)).version, range);
    })
    .map(([name, range]) => `${name}@${range}`);
}

async function run(command: string, cwd: string): Promise<ToolBuild> {
  const child = Bun.spawn(command.split(" "), {
    cwd,
    env: toolEnvironment(tools),
    stdout: "pipe",
    stderr: "pipe",
  });
  const { status, stdout, stderr } = await resultOf(child);
  const log = stdout + stderr;
  return { passed: status === 0 && !/^\s*ERROR\b/m.test(log), log };
}
