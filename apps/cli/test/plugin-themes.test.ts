import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, readText, runCli } from "../../../test-support/index.ts";
import { buildIn, siteWith } from "./support/plugin-sites.ts";

allowSlowTests();

const PLUGINS = 'plugins = ["./kit/index.ts"]\n';
const KIT = {
  "kit/index.ts": `export default { name: "kit",
    themes: [{ name: "oak", file: "oak.css" }, { name: "ash", css: ":root { --mq-radius: 7px }" }],
    assets: [{ file: "./a.css" }, { file: "dot.svg" }, { name: "a.js", content: "window.kit = 1" }] };`,
  "kit/oak.css": '@font-face { font-family: Oak; src: url("fonts/oak.woff2") }',
  "kit/fonts/oak.woff2": "the font",
  "kit/a.css": ".dot { background: url(dot.svg) }",
  "kit/dot.svg": "<svg/>",
};
const kitSite = (toml = "", files = {}) =>
  siteWith([], { ...KIT, "marquetry.toml": PLUGINS + toml, ...files });
const linked = (html, name) => new RegExp(`marquetry/${name}-\\w+\\.css`).exec(html)?.[0];

test("the configuration and front matter choose a plugin's themes, whose fonts go along", async () => {
  const { stderr, read } = await buildIn(
    kitSite('theme = "Oak"', { "pages/a.md": "---\ntheme: ash\n---\nA" }),
  );
  expect(stderr).toBe("");
  const [font] = /oak-\w+\.woff2/.exec(read(linked(read("index.html"), "oak")));
  expect(read(`marquetry/${font}`)).toBe("the font");
  expect(read(linked(read("a/index.html"), "ash"))).toContain("--mq-radius:7px");
  expect(read(linked(read("a/index.html"), "a"))).toContain("dot.svg");
  expect(read("marquetry/dot.svg")).toBe("<svg/>");
});

test("an overlay chooses one for another tool's folder", async () => {
  const files = { "mkdocs.yml": "site_name: K\n", "docs/index.md": "# Home\n" };
  const { stdout, read } = await buildIn(
    makeFolder({ ...KIT, ...files, "marquetry.toml": `${PLUGINS}theme = "oak"` }),
  );
  expect(stdout).toContain("MkDocs");
  expect(linked(read("index.html"), "oak")).toBeString();
});

test("they are listed, suggested, and can be started from", async () => {
  const cwd = kitSite('theme = "oka"');
  expect((await buildIn(cwd)).stderr).toMatch(/no theme `oka`.*rubyola, oak, ash/);
  await runCli(["theme", "new", "mine", "--reference", "ash"], { cwd });
  expect(readText(cwd, "themes/mine.css")).toContain("7px");
  expect((await runCli(["theme"], { cwd })).stdout).toMatch(/^comte\n.*\noak\nash\nmine\n$/s);
});

test("a built-in theme is replaced only with `overrides`", async () => {
  const plugin = (more) =>
    `export default { name: "p", themes: [{ name: "comte", css: "a{top:1px}" }], ${more} };`;
  expect((await buildIn(siteWith([plugin("")]))).stderr).toContain('"themes" and "p" both bring theme:comte');
  const { read } = await buildIn(siteWith([plugin('overrides: ["theme:comte"]')]));
  expect(read(linked(read("index.html"), "comte"))).toBe("a{top:1px}");
});

test("a theme whose file is missing stops the build, and is named", async () => {
  const { status, stderr } = await buildIn(
    kitSite('theme = "oak"', { "kit/index.ts": KIT["kit/index.ts"].replace("oak.css", "gone.css") }),
  );
  expect(status).toBe(1);
  expect(stderr).toContain("kit/gone.css");
});

test("assets join a page that stands alone", async () => {
  const { stdout } = await runCli(["render", "pages/index.md", "--standalone"], { cwd: kitSite() });
  expect(stdout).toContain(`.dot { background: url("data:image/svg+xml;base64,${btoa("<svg/>")}") }`);
  expect(stdout).toContain("window.kit = 1");
});
