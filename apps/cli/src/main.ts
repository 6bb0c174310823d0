#!/usr/bin/env bun

// No static imports here: another runtime must get as far as this message.
if (typeof Bun === "undefined") {
  console.error("marquetry runs on Bun, but was started by Node.");
  console.error("Install Bun with `npm install --global bun`, then run `marquetry` again.");
  process.exitCode = 2;
} else {
  const { launch } = await import("./launch/launch.ts");
  process.exitCode = await launch(process.argv.slice(2));
}
