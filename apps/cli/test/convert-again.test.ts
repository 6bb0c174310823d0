import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";
import { runWithFault, snapshot } from "./support/interruption.ts";

allowSlowTests();

const ADMONITION = "# Fire\n\n!!! tip\n    Slowly.\n\n## A -- b\n";
const DIRECTIVE = "# Fire\n\n:::tip\nSlowly.\n:::\n";
const MKDOCS = {
  "mkdocs.yml": "site_name: Kiln\nmarkdown_extensions: [admonition]\nnav:\n  - Burning: fire.md\n  - b.md\n",
  "docs/fire.md": ADMONITION,
  "docs/b.md": ADMONITION,
};
const FOLDERS = {
  mkdocs: MKDOCS,
  marque: {
    "marque.toml": "title = Kiln\n",
    "pages/fire.mq": "# Fire\n\n@callout tip\nSlowly.\n@end callout\n",
  },
  juicer: { "site.toml": 'title = "Kiln"\n', "content/fire.md": "# Fire\n\n> [!TIP]\n> Slowly.\n" },
  mdbook: { "book.toml": "", "src/SUMMARY.md": "- [F](f.md)\n", "src/f.md": "> [!TIP]\n> Slowly.\n" },
  docusaurus: { "docusaurus.config.js": "export default {}", "docs/fire.mdx": DIRECTIVE },
  vitepress: { "docs/.vitepress/config.js": "export default {}", "docs/fire.md": DIRECTIVE },
  starlight: {
    "astro.config.mjs": 'import s from "@astrojs/starlight"',
    "src/content/docs/f.mdx": DIRECTIVE,
  },
  mintlify: { "docs.json": '{"navigation":{"pages":["f"]}}', "f.mdx": "<Tip>\nSlowly.\n</Tip>\n" },
  obsidian: { ".obsidian/app.json": "{}", "fire.md": "> [!tip]\n> Slowly.\n" },
  marquetry: { "marquetry.toml": 'dialect = "mkdocs"\n', "pages/fire.md": ADMONITION },
};

const convert = (cwd, to, ...rest) => runCli(["convert", ...rest, "--to", to, "--write"], { cwd });

/** Each built page's address, with its anchors and its number of callouts. */
async function built(cwd, folder = ".") {
  const out = makeFolder();
  expect((await runCli(["build", folder, "--out", out, "--no-search"], { cwd })).status).toBe(0);
  return listFiles(out, "**/*.html").map((file) => {
    const html = readText(out, file);
    return [file, html.match(/<h2 id="[^"]*"/g), html.match(/class="mq-callout[ "]/g)?.length];
  });
}

async function expectSettled(cwd, to, ...rest) {
  const files = snapshot(cwd);
  expect((await convert(cwd, to, ...rest)).status).toBe(0);
  expect(snapshot(cwd)).toEqual(files);
}

test.each(Object.entries(FOLDERS))(
  "a %s folder builds as before, and converts once",
  async (source, files) => {
    const cwd = makeFolder(files);
    const before = await built(cwd);
    expect(before.some(([, , callouts]) => callouts === 1)).toBe(true);
    expect((await convert(cwd, "marquetry", ".")).stderr).toContain(`source = "${source}"`);
    expect(await built(cwd)).toEqual(before);
    await expectSettled(cwd, "marquetry", ".");
  },
);

test("every command finds the dialect, from the site's folder or that of its pages", async () => {
  const cwd = makeFolder(MKDOCS);
  const before = await built(cwd, "docs");
  await convert(cwd, "github", "docs");
  expect(readText(cwd, "marquetry.toml")).toBe('source = "mkdocs"\ndialect = "github"\n');
  expect(await built(cwd, "docs")).toEqual(before);
  expect((await runCli(["render", "docs/fire.md"], { cwd })).stdout).toContain("mq-callout");
  expect((await runCli(["view", "docs/fire.md"], { cwd })).stdout).not.toContain("[!TIP]");
  expect((await runCli(["check", "--strict"], { cwd })).status).toBe(0);
  const moved = join(makeFolder(), "new");
  expect((await runCli(["migrate", ".", moved], { cwd })).status).toBe(0);
  expect(readText(moved, "pages/fire.md")).toContain("\n> [!TIP]\n");

  await runCli(["convert", ".", "--to", "marquetry", "--out", `${moved}-copy`], { cwd });
  expect(await built(`${moved}-copy`)).toEqual(await built(cwd));
  await convert(cwd, "mkdocs", ".");
  expect(readText(cwd, "docs/fire.md")).toContain("!!! tip\n\n    Slowly.");
});

test("a part of a site names its dialect in its pages", async () => {
  const cwd = makeFolder({ ...MKDOCS, "docs/fire.md": `---\ntitle: F\n---\n\n${ADMONITION}` });
  const before = await built(cwd);
  expect((await convert(cwd, "github", "docs/fire.md")).stderr).toContain("[convert-page-dialect]");
  expect(readText(cwd, "docs/fire.md")).toStartWith("---\ndialect: github\ntitle: F\n---\n");
  expect(listFiles(cwd)).toEqual(Object.keys(MKDOCS).sort());
  await expectSettled(cwd, "github", "docs/fire.md");
  expect(await built(cwd)).toEqual(before);
  await convert(cwd, "marquetry", ".");
  expect(await built(cwd)).toEqual(before);
});

test.each([".", "a.md"])("a plain folder's %s converts once, even with --dialect", async (path) => {
  const cwd = makeFolder({ "a.md": ADMONITION, "directives/app.js": "throw new Error('not ours')" });
  const before = await built(cwd);
  await convert(cwd, "github", path, "--dialect", "mkdocs");
  expect(readText(cwd, "a.md")).toContain("> [!TIP]");
  await expectSettled(cwd, "github", path, "--dialect", "mkdocs");
  expect(await built(cwd)).toEqual(before);
});

test("a configuration keeps its comments, tables and line ends", async () => {
  const toml = (keys) => `# Ours\r\n${keys}\r\n\r\n# Quiet\r\n[rules]\r\nlink-broken = "off"\r\n`;
  const cwd = makeFolder({ "marquetry.toml": toml("dialect = mkdocs  # old"), "a.md": ADMONITION });
  await convert(cwd, "github", ".");
  expect(readText(cwd, "marquetry.toml")).toBe(toml('dialect = "github"  # old\r\nsource = "marquetry"'));
});

test.each([1, 3, 4])("killed before rename %d, a run on the whole site does no harm", async (nth) => {
  const [cwd, clean] = [makeFolder(MKDOCS), makeFolder(MKDOCS)];
  const args = ["convert", "docs", "--to", "github", "--write"];
  expect((await runWithFault(`renameSync ${nth} SIGKILL`, args, cwd)).ending).toBe("SIGKILL");
  await Promise.all([convert(cwd, "github", "."), convert(clean, "github", ".")]);
  expect(snapshot(cwd)).toEqual(snapshot(clean));
});

test("pages that the folder's tool does not read under their new names get a warning", async () => {
  expect((await convert(makeFolder(MKDOCS), "marque", ".")).stderr).toContain("[convert-page-unread]");
});
