// Serves the built showcase on loopback until it is interrupted.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { serveFolder } from "../test-support/static-server.ts";

const site = join(import.meta.dir, "../examples/showcase/dist");
if (!existsSync(site)) {
  console.error("The showcase is not built yet. Run `npx -y bun run demo` first.");
  process.exit(1);
}
console.log(`The showcase is at ${serveFolder(site).url} (Ctrl+C stops the server).`);
