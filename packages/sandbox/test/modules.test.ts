import { expect, test } from "bun:test";
import { run, sandboxOf } from "./support.ts";

test.each([
  ["an object", "export default { a: 1 }"],
  ["CommonJS", "module.exports = { a: 1 }"],
  ["members of `exports`", "exports.a = 1"],
  ["a promise", "export default Promise.resolve({ a: 1 })"],
  ["an async function", "module.exports = async () => ({ a: await 1 })"],
  ["an await at the top", "const a = await (async () => 1)(); export default { a }"],
  ["a timer", "export default new Promise((done) => setTimeout(done, 1e9, { a: 1 }))"],
  ["TypeScript", "enum E { A = 1 }; export default { a: <number>E.A } satisfies object"],
  ["an undeclared name", "config = { a: 1 }; module.exports = config"],
  ["a first line for the shell", "#!/usr/bin/env node\nexport default { a: 1 }"],
  ["`defineConfig`", "import { defineConfig } from 'x'; export default defineConfig(() => ({ a: 1 }))"],
])("a configuration may be %s", async (_, program) => {
  expect(await run(program)).toEqual({ a: 1 });
});

test("the kinds of module mix, with or without extensions", async () => {
  const value = await run({
    "config.js": `
      import "./effect.cjs";
      import { createRequire } from "node:module";
      import old from "./old";
      import * as typed from "./typed.js";
      import data, { version } from "../package.json" with { type: "json" };
      import late from "./late";
      const require = createRequire(import.meta.url);
      const { default: lazy } = await import("./folder");
      export default [effect, old, Object.keys(typed), data.name, version, late, lazy, require("./list.yml"),
        [...require("./folder")], require("./folder").default, require("./typed").b];`,
    "effect.cjs": "globalThis.effect = 'ran'",
    "old.js": "module.exports = 'old'",
    "typed.ts": "export const b: number = 2; export default {}",
    "late.mjs": "export default await Promise.resolve('late')",
    "folder/index.mts": "export default ['index']",
    "list.yml": "- one",
    "../package.json": '\ufeff{ "name": "kiln", "version": "3" }',
  });
  const index = ["index"];
  expect(value).toEqual([
    "ran",
    "old",
    ["b", "default"],
    "kiln",
    "3",
    "late",
    index,
    ["one"],
    index,
    index,
    2,
  ]);
});

test("modules that import each other are each run once", async () => {
  const value = await run({
    "a.js": "import { b } from './b'; export const a = () => 'a'; export default b()",
    "b.js": "import { a } from './a'; export const b = () => a() + 'b'",
  });
  expect(value).toBe("ab");
});

test("aliases come from the host, from tsconfig.json and from package.json", async () => {
  const files = {
    "config.ts": `import a from "@site/a"; import b from "~/b"; import c from "#c"; import d from "src/b";
      import { version } from "kiln/package.json"; export default [a, b, c, d, version]`,
    "a.ts": "export default 'a'",
    "src/b.ts": "export default 'b'",
    "../c.js": "export default 'c'",
    "tsconfig.json": '{ "extends": ["astro/strict", "./base"], /* none */ }',
    "base.json": '{ "compilerOptions": { "baseUrl": ".", "paths": { "~/*": ["src/*"] } } }',
    "../package.json": '{ "name": "kiln", "version": "3", "imports": { "#c": "./c.js" } }',
  };
  expect(await run(files, { aliases: { "@site/": "/repo/site" } })).toEqual(["a", "b", "c", "b", "3"]);
});

test("a program knows where it is", async () => {
  const value = await run({
    "config.js": `import path from "path"; import { fileURLToPath } from "url";
      const __dirname = path.dirname(fileURLToPath(import.meta.url));
      export default [__dirname, __filename, path.resolve("x"), process.cwd(), "import.meta.url",
        require.resolve("./sidebars"), require.resolve("a/b.css"), new URL("../a b", import.meta.url)]`,
    "sidebars.ts": "",
  });
  expect(value).toEqual([
    "/repo/site",
    "/repo/site/config.js",
    "/repo/site/x",
    "/repo/site",
    "import.meta.url",
    "/repo/site/sidebars.ts",
    "a/b.css",
    "file:///repo/a%20b",
  ]);
});

test("each sandbox has an environment of its own, and none of ours", async () => {
  const program = "require('dotenv').config(); module.exports = { ...process.env }";
  for (const locale of ["en", "fr"]) {
    const env = { DOCUSAURUS_CURRENT_LOCALE: locale };
    expect(await run(program, { env })).toEqual({ NODE_ENV: "production", ...env });
  }
});

test("functions stay callable, with their state and their object", async () => {
  const config = await run(`let calls = 0; export default { root: "/x/",
    editUrl({ docPath }) { return this.root + docPath + ++calls }, later: async (day) => [day.getUTCFullYear()] }`);
  expect([config.editUrl({ docPath: "a" }), config.editUrl({ docPath: "b" })]).toEqual(["/x/a1", "/x/b2"]);
  expect(config.later(new Date("2020-06-01"))).toEqual([2020]);
});

test("a component gives its elements as data, and takes them as props", async () => {
  const sandbox = await sandboxOf({});
  const { Card } = sandbox.exportsOf(
    "page.jsx",
    `import React from "react";
     const Bold = ({ children }) => <b>{children}</b>;
     export const Card = ({ title = "None" }) => <><Bold key="1">{title}</Bold></>`,
  );
  const inner = Card({ title: "<Hi>" }).props.children;
  expect(inner.type(inner.props)).toEqual({ jsx: true, type: "b", props: { children: "<Hi>" } });
});
