// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs
import { expect, test } from "bun:test";
import { knownPart, Unknown } from "../src/index.ts";
import { run, sandboxOf } from "./support.ts";

test("a stub records its package, its export and the arguments of its call", async () => {
  const [integration] = await run(`import starlight from "@astrojs/starlight";
    import { blog } from "plugins";
    export default [starlight({ title: "Kiln", plugins: [blog({ prefix: "news" })] })]`);
  expect(integration).toBeInstanceOf(Unknown);
  expect(integration).toMatchObject({
    module: "@astrojs/starlight",
    name: "",
    place: { file: "/repo/site/config.ts", line: 3 },
    args: [{ title: "Kiln", plugins: [{ module: "plugins", name: "blog", args: [{ prefix: "news" }] }] }],
  });
});

test.each([
  "new x.A(1).b.c()",
  "`v${x.version}`",
  "'v' + x",
  "`${x}`.toUpperCase()",
  "`A ${x}`.toLowerCase().replace(/\\W+/g, '-')",
  "`${x}`.slice(0, 3)",
  "encodeURIComponent(x)",
  "JSON.stringify({ x })",
  "JSON.parse(String(x)).a",
  "x.count * 2",
  "[...x][0]",
  "Object.keys(x)[0]",
  "await x.load()",
  "await x.load().then((answer) => answer.json())",
  "new URL(`/${x}`, 'https://example.com').pathname",
  "require('path').basename(x)",
  "require('fs').readFileSync(x.file, 'utf8')",
  "require('child_process').execSync('git describe').toString().trim()",
  "require('fs').statSync('config.ts').mtime",
])("%s is unknown", async (expression) => {
  const { value } = await run(`import x from "x"; export default { value: ${expression} }`);
  expect(value).toBeInstanceOf(Unknown);
});

test("a file that fails is a stub that knows why", async () => {
  const value = await run({
    "config.js":
      "module.exports = { title: 'Kiln', plugin: require('./plugin').make(), items: require('./none') }",
    "plugin.js": "\nthrow new Error('No token')",
  });
  expect(value).toMatchObject({
    title: "Kiln",
    plugin: { module: "./plugin", failure: "No token", place: { file: "/repo/site/plugin.js", line: 2 } },
    items: { module: "./none", place: { file: "/repo/site/config.js", line: 1 } },
  });
});

test("a wrapper is taken for its argument, and is named", async () => {
  const sandbox = await sandboxOf({
    "config.ts": `import wrap from "a"; import { withMermaid } from "b";
      export default wrap({ ...withMermaid({ title: "Kiln" }), base: "/" })`,
  });
  const { value, wrappers } = sandbox.evaluate("config.ts");
  expect(value).toEqual({ title: "Kiln", base: "/" });
  expect(wrappers.map(({ module }) => module)).toEqual(["b", "a"]);
});

test("the known part of a value reports the gaps that are read, and no others", async () => {
  const config = await run(`import x from "x"; const loop = {}; loop.loop = loop;
    export default { unread: x, loop, edit: () => x.url, theme: { ...x, nav: ["a", ...x.more, { text: x }] } }`);
  const gaps = [];
  const known = knownPart(config, { onGap: (path) => gaps.push(path.join(".")) });
  expect(gaps).toEqual([]);
  expect(JSON.stringify([known.theme, known.edit(), known.loop])).toBe('[{"nav":["a",{}]},null,{}]');
  expect(gaps).toEqual(["theme", "edit", "theme.nav", "theme.nav.text", "loop.loop"]);
});
