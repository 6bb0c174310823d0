import { expect, test } from "bun:test";
import { allowSlowTests, listFiles, startServe } from "../../../test-support/index.ts";
import { buildIn, siteWith } from "./support/plugin-sites.ts";

allowSlowTests();

const plugin = (hooks, name = "p") =>
  `const fail = () => { throw new Error("Cracked"); }; export default { name: "${name}", site: { ${hooks} } };`;
const writing = (path, text = "x") => `emit: ({ write }) => write("${path}", "${text}")`;

test.each([
  ["extend: fail", "site.extend: Cracked"],
  ["prefetch: fail", "site.prefetch: Cracked"],
  ["transform: fail", "site.transform: Cracked"],
  ["collect: fail", "site.collect: Cracked"],
  ["emit: async () => fail()", "site.emit: Cracked"],
  ["outputs: fail", "site.outputs: Cracked"],
  ['companion: { type: "a/b", urlOf: fail, contentOf: fail }', "site.companion: Cracked"],
  ["transform: async () => fail()", "site.transform: it cannot be async"],
  ["collect: async () => fail()", "site.collect: it cannot be async"],
  [writing("../out.txt"), "site.emit: `../out.txt` is not a path inside"],
  [writing(".marquetry-files.json"), "site.emit: `.marquetry-files.json` is the build's own"],
  ['prefetch: async ({ write }) => write("a/../../out.txt", "x")', "site.prefetch: `a/../../out.txt` is not"],
  [
    'companion: { type: "a/b", urlOf: () => "/../out.txt", contentOf: () => "x" }',
    "site.companion: `/../out",
  ],
  ['extend: (site) => site.addPage({ url: "/../out/", title: "", markdown: "" })', "site.extend: `/../out/`"],
  ['extend: (site) => site.addPage({ title: "A", markdown: "" })', "site.extend: `addPage` needs a `url`"],
  ['extend: (site) => site.readFile("../out.txt")', "site.extend: it is outside"],
])("%s fails the build and names the plugin", async (hooks, message) => {
  const cwd = siteWith([plugin(hooks)]);
  const { status, stderr } = await buildIn(cwd);
  expect(stderr).toContain(`The plugin "p" failed in ${message}`);
  expect(status).toBe(1);
  expect(listFiles(cwd).filter((file) => file.startsWith("out"))).toEqual([]);
});

test("no hook replaces a page or its Markdown copy", async () => {
  const hooks = `extend: (site) => void site.addPage({ url: "/", title: "X", markdown: "Intruder" }),
    prefetch: async ({ write }) => write("index.html", "Intruder"), ${writing("index.md", "Intruder")}`;
  const { status, read } = await buildIn(siteWith([plugin(hooks)]));
  expect(status).toBe(0);
  for (const file of ["index.html", "index.md"]) expect(read(file)).toContain("One two three.");
});

test("of two plugins that write one file, the first keeps it, under serve too", async () => {
  const cwd = siteWith([plugin(writing("a.txt", "first"), "one"), plugin(writing("a.txt", "second"), "two")]);
  const { status, stderr, read } = await buildIn(cwd);
  expect(stderr).toContain('"one" and "two" both write `/a.txt`');
  expect([status, read("a.txt")]).toEqual([1, "first"]);
  const server = await startServe([cwd]);
  const served = await (await fetch(new URL("a.txt", server.url))).text();
  await server.stop();
  expect(served).toBe("first");
});

test("serve shows an emit that throws in the page, and goes on", async () => {
  const server = await startServe([siteWith([plugin("emit: fail")])]);
  const { status } = await fetch(new URL("a.txt", server.url));
  const html = await (await fetch(server.url)).text();
  await server.stop();
  expect(status).toBe(404);
  expect(html).toContain("One two three.");
  expect(html).toContain("site.emit: Cracked");
});

test("two assets that differ under one name are a clash", async () => {
  const bringing = (name) =>
    `export default { name: "${name}", assets: [{ name: "a.svg", content: "${name}" }] };`;
  const { stderr } = await buildIn(siteWith([bringing("one"), bringing("two")]));
  expect(stderr).toContain('"two" failed in assets: the plugin "one" has another `a.svg`');
});

test("a source that leaves out what a page needs is told what", async () => {
  const source =
    '{ name: "s", detect: () => true, describe: () => ({ pages: [{ file: "a.md", title: "A" }] }) }';
  const { stderr } = await buildIn(siteWith([`export default { name: "p", sources: [${source}] };`]));
  expect(stderr).toContain('The source "s" failed to describe the folder: `pages[0]` has no `url`');
});
