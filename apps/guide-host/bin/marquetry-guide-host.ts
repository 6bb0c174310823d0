#!/usr/bin/env bun

// Node must get as far as this message. It opens a `.ts` file only as CommonJS, which the package.json in this
// folder asks for. So there can be no types here, no static import and no `await`.
if (typeof Bun === "undefined") {
  console.error("marquetry-guide-host runs on Bun, but was started by Node.");
  console.error("Install Bun with `npm install --global bun`, then run `marquetry-guide-host` again.");
  process.exitCode = 2;
} else {
  import("../src/main.ts");
}
