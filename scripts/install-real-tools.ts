// Installs the tools that `migrate --tool` writes for, so that tests can build its projects with them.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FROM_CONDA, FROM_NPM, toolEnvironment } from "../test-support/real-tools/versions.ts";

const [folder = process.env.MARQUETRY_REAL_TOOLS] = process.argv.slice(2);
if (!folder) {
  console.error(
    "Usage: bun scripts/install-real-tools.ts DIR\nGive a folder outside the repository. It needs micromamba.",
  );
  process.exit(2);
}
const tools = resolve(folder);

function run(command: string[], cwd: string): void {
  const { success } = Bun.spawnSync(command, {
    cwd,
    env: toolEnvironment(tools),
    stdio: ["ignore", "inherit", "inherit"],
  });
  if (!success) throw new Error(`This failed in ${cwd}: ${command.join(" ")}`);
}

mkdirSync(tools, { recursive: true });
if (!existsSync(join(tools, "env", "bin", "mdbook")))
  run(["micromamba", "create", "-y", "-p", join(tools, "env"), "-c", "conda-forge", ...FROM_CONDA], tools);

for (const [tool, dependencies] of Object.entries(FROM_NPM)) {
  const home = join(tools, tool);
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), JSON.stringify({ private: true, dependencies }, null, 2));
  run(["npm", "install", "--no-audit", "--no-fund"], home);
}
console.log(`Installed. To use them: export MARQUETRY_REAL_TOOLS=${tools}`);
