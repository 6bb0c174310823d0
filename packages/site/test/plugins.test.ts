import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../../../test-support/folders.ts";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { buildSite } from "../src/index.ts";
import { openProject } from "../src/project.ts";

const folderWith = temporaryFolders();
const build = (dir, options) => buildSite({ dir, search: false, ...options });
const built = (dir, file) => readFileSync(join(dir, "dist", file), "utf8");
const defining = (name, render, more = "") =>
  `(api) => api.defineDirective("${name}", { type: "block", render: ${render}, ${more} })`;

test("directives load as CommonJS and ESM in a module project, with links, styles and scripts", async () => {
  const link = `(a) => '<a id="go" href="' + a.opts.resolveHref(a.name) + '">x</a>' + a.children`;
  const dir = folderWith({
    "package.json": '{ "type": "module" }',
    "marque.toml": "title = T",
    "directives/a.js": `module.exports = ${defining("go", link, 'style: ".go{top:0}", script: "go()"')}`,
    "directives/more/b.js": `export const register = ${defining("esm", '() => "<b>ESM</b>"')}`,
    "directives/helper.js": "export const one = 1;",
    "pages/index.mq":
      "@go docs/b.mq\n[in](docs/b.mq) [up](#go)\n@end go\n@esm\n@end esm\n@go lost.mq\n@end go",
    "pages/docs/b.mq": "B",
  });
  const { diagnostics } = await build(dir, { base: "/m/" });
  const page = built(dir, "index.html");
  expect(page).toContain('<a id="go" href="/m/docs/b.html">x</a><p><a href="/m/docs/b.html">in</a>');
  expect(page).toContain("<b>ESM</b>");
  expect(built(dir, /"\/m\/([^"]*directives[^"]*\.css)"/.exec(page)[1])).toBe(".go{top:0}");
  expect(built(dir, /"\/m\/([^"]*directives[^"]*\.js)"/.exec(page)[1])).toBe("go()");
  expect(diagnostics).toMatchObject([{ line: 6, message: expect.stringContaining("lost.mq") }]);
});

test("a program's own `directives/` is not run", async () => {
  const dir = folderWith({ "index.md": "Hi", "directives/focus.js": 'throw new Error("it ran")' });
  expect((await build(dir)).diagnostics).toEqual([]);
});

test("a package's plugin runs in every thread", async () => {
  const pages = Array.from({ length: 300 }, (_, index) => [`pages/p${index}.md`, "::stamp"]);
  const dir = folderWith({
    ...Object.fromEntries(pages),
    "marquetry.toml": 'plugins = ["stamps"]',
    "node_modules/stamps/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/stamps/main.js": `import { prop } from "@marquetry/core";
      const html = () => { Bun.sleepSync(Bun.isMainThread ? 20 : 0); return "main:" + Bun.isMainThread; };
      export default () => ({ name: "stamps", components: [{ name: "stamp", props: { a: prop.optional(prop.text, "") }, draw: { html } }] });`,
  });
  expect((await build(dir, { workers: 2 })).diagnostics).toEqual([]);
  const stamps = pages.map((_, index) => /main:\w+/.exec(built(dir, `p${index}/index.html`))?.[0]);
  expect(new Set(stamps)).toEqual(new Set(["main:true", "main:false"]));
}, 30_000);

test.each([
  [{}, "marquetry.toml", 2, "cannot be found"],
  [{ "p.ts": "\n\nexport default (;" }, "p.ts", 3, "could not be loaded"],
  [{ "p.ts": '\nthrow new Error("boom");' }, "p.ts", 2, "boom"],
  [{ "p.ts": "export default 1;" }, "p.ts", 1, "not a plugin"],
  [{ "p.ts": 'export default { name: "p", components: [{ name: "card" }] };' }, "p.ts", 1, "both bring"],
  [
    {
      "p.ts": 'export default { name: "p" };',
      "directives/d.js": `\nmodule.exports = ${defining("d", "1")}`,
    },
    "d.js",
    2,
    "no render",
  ],
])("code that cannot be loaded stops the build: %j", async (files, file, line, reason) => {
  const dir = folderWith({ "marquetry.toml": '\nplugins = ["./p.ts"]', "index.md": "Hi", ...files });
  const error = await build(dir).catch((error) => error);
  expect(error.message).toContain(reason);
  expect(error.diagnostics).toMatchObject([{ file: expect.stringContaining(file), line }]);
  expect(existsSync(error.diagnostics[0].file)).toBe(true);
  expect(existsSync(join(dir, "dist"))).toBe(false);
});

test.each([
  'transforms: [{ name: "t", run: ({ tree }) => walk(tree, (node) => node.depth && boom()) }]',
  'syntaxes: [{ name: "s", reader: () => ({ blocks: [{ triggers: "#", open: boom }] }) }]',
  'syntaxes: [{ name: "s", reader: () => ({ delimiters: [{ marker: "%%", create: boom }] }) }]',
  "drawings: { badge: { html: boom } }",
])("a plugin that throws is named with page and line: %s", async (part) => {
  const dir = folderWith({
    "marquetry.toml": 'plugins = ["p.js"]',
    "p.js": `import { walk } from "@marquetry/core";
      function boom() { throw new Error("boom"); }
      export default { name: "mine", ${part} };`,
    "index.md": "Fine",
    "bad.md": "Text\n\n## A %%b%% :badge[c]",
  });
  const { pages, diagnostics } = await build(dir);
  expect(pages).toBe(2);
  expect(diagnostics).toMatchObject([
    { file: join(dir, "bad.md"), line: 3, message: expect.stringMatching(/"mine".*boom/) },
  ]);
});

test("each load reads the code afresh, even after a failure in a file that it imports", async () => {
  const dir = folderWith({
    "marquetry.toml": "",
    "directives/a.js": `import word from "../lib/word.ts"; export default ${defining("say", "() => word")}`,
    "lib/word.ts": 'export default "one";',
  });
  const said = async () => {
    const { marquetry } = await openProject(join(dir, "lib"));
    return marquetry.render(marquetry.parse("::say"), "html").output;
  };
  expect(await said()).toBe("one\n");
  writeFiles(dir, { "lib/word.ts": "export default (" });
  await expect(said()).rejects.toThrow("could not be loaded");
  writeFiles(dir, { "lib/word.ts": 'export { default } from "./new.ts";' });
  await expect(said()).rejects.toThrow("could not be loaded");
  writeFiles(dir, { "lib/new.ts": 'export default "two";' });
  expect(await said()).toBe("two\n");
  const { files } = await openProject(dir);
  expect(files).toEqual(["directives/a.js", "lib/word.ts", "lib/new.ts"].map((file) => join(dir, file)));
});
