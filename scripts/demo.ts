// Builds the showcase with the real command line, and says how to look at it.
import { join } from "node:path";

const cwd = join(import.meta.dir, "..");
const command = [process.execPath, "apps/cli/bin/marquetry.ts", "build", "examples/showcase"];
const { exitCode } = Bun.spawnSync(command, { cwd, stdout: "inherit", stderr: "inherit" });
if (exitCode !== 0) process.exit(1);

console.log("\nTo open it, run this and follow the address that it prints:\n");
console.log("  npx -y bun run preview\n");
