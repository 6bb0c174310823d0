#!/usr/bin/env bun

// No static imports here: another runtime must get as far as this message.
if (typeof Bun === "undefined") {
  console.error("marquetry-guide-host runs on Bun, but was started by Node.");
  console.error("Install Bun with `npm install --global bun`, then run it again.");
  process.exitCode = 2;
} else {
  const { run } = await import("./run.ts");
  process.exitCode = await run(process.argv.slice(2));
}
