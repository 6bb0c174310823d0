import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { checkPluginShape } from "../src/plugins/plugin-shape.ts";
import { openProject } from "../src/project.ts";

const folderWith = temporaryFolders();

function open(parts) {
  const code = `export default { name: "mine", ${parts} };`;
  return openProject(folderWith({ "marquetry.toml": 'plugins = ["./p.js"]', "p.js": code }));
}

test.each([
  ["component: []", "`component` means nothing", "Did you mean `components`?"],
  ['components: { name: "a" }', "`components` is of the wrong type", "It must be a list."],
  ["components: [{}]", "has no `components[0].name`", "Add it."],
  ['components: [{ name: "a", html() {} }]', "`components[0].html` means nothing", "`draw.html`"],
  ['components: [{ name: "a", props: { by: "string" } }]', "`components[0].props.by`", "`prop.text`"],
  ['components: [{ name: "a", draw() {} }]', "`components[0].draw`", "an object"],
  ['syntaxes: [{ name: "a", reader: {} }]', "`syntaxes[0].reader`", "a function"],
  ['plugins: [{ name: "b", rules: [{ id: "c" }] }]', "has no `plugins[0].rules[0].check`", "Add it."],
])("a plugin with %s is refused, and told why", async (parts, message, hint) => {
  const { diagnostics } = await open(parts).catch((error) => error);
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  ]);
});

test("the built-in plugins have the shape that a site's must have", () => {
  const { plugins } = createMarquetry([preset()]).registry;
  for (const plugin of plugins) expect(() => checkPluginShape(plugin)).not.toThrow();
});

test("a plugin may have keys of its own", async () => {
  const { marquetry } = await open('version: 2, renderers: [{ name: "a", prefix: "x", render: () => "ok" }]');
  expect(marquetry.render(marquetry.parse(""), "a").output).toBe("ok");
});

test.each(["() => 3", 'async () => "3"'])("a renderer %s fails by name", async (render) => {
  const { marquetry } = await open(`renderers: [{ name: "a", render: ${render} }]`);
  expect(marquetry.render(marquetry.parse(""), "a")).toMatchObject({
    output: "",
    diagnostics: [{ id: "plugin-failed", message: expect.stringMatching(/"mine".*must return a string/) }],
  });
});

test.each([
  ["({ blocks: [{ open() {} }] })", "`triggers`"],
  ["({ inlines: [{ read() {} }] })", "`triggers`"],
  ["{}", "`reader` must return"],
])("a syntax whose reader is () => %s fails by name, and the page is read", async (reader, reason) => {
  const { marquetry } = await open(`syntaxes: [{ name: "a", reader: () => ${reader} }]`);
  const { tree, diagnostics } = marquetry.parse("Text");
  expect(tree.children).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ id: "plugin-failed", message: expect.stringContaining(reason) }]);
});
