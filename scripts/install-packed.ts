// Packs every package and installs the tarballs in a new folder, as a user would get them from npm.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { installTarballs, packAll } from "./packaging/tarballs.ts";

const [target, ...wanted] = process.argv.slice(2);
if (!target || target.startsWith("-") || (existsSync(target) && readdirSync(target).length > 0)) {
  console.error("Usage: bun run install-packed <new or empty folder> [package…]");
  process.exit(2);
}

const folder = resolve(target);
const tarballs = await packAll(join(folder, "tarballs"));
const unknown = wanted.filter((name) => !Object.hasOwn(tarballs, name));
if (unknown.length > 0) {
  console.error(`No package is named ${unknown.join(", ")}. There are: ${Object.keys(tarballs).join(", ")}.`);
  process.exit(2);
}

const names = wanted.length > 0 ? wanted : Object.keys(tarballs);
await installTarballs("bun", folder, tarballs, names);
console.log(`Installed in ${folder}: ${names.join(", ")}`);
