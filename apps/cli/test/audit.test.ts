import { expect, test } from "bun:test";
import { allowSlowTests, listFiles, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const SITE = {
  "mkdocs.yml":
    "site_name: Kiln\nplugins:\n  - glazes\n  - redirects:\n      redirect_maps:\n        old.md: fire.md\n",
  "docs/index.md": "# Kiln\n\nWelcome to the pottery.\n",
  "docs/fire.md": "# Fire\n\n## Heat\n\nRaise the heat *slowly*.\n",
};

const oldPage = (content) => `<nav id="drawer">Menu</nav><main><article class="md-content__inner">
${content}<a class="md-content__button" id="edit">Edit</a></article></main><footer>Made with a tool</footer>`;
const FIRE = `<h1 id="fire">Fire</h1><h2 id="heat">Heat<a class="headerlink">link</a></h2>
<p id="__codelineno-0-1">Raise the heat slowly.</p>`;

async function audit(files, ...args) {
  const { stdout, status } = await runCli(["audit", ...args, "--format", "json"], { cwd: makeFolder(files) });
  const result = JSON.parse(stdout);
  const names = result.gaps.map(({ kind, items }) => [kind, items.map(({ name }) => name)]);
  return { ...result, status, names: Object.fromEntries(names) };
}

const against = (built, files = SITE) =>
  audit(
    { ...files, ...Object.fromEntries(Object.entries(built).map(([path, text]) => [`site/${path}`, text])) },
    ...["--against", "site"],
  );

test("says what the folder is and what is missing, worst first, and writes nothing", async () => {
  const files = {
    "docusaurus.config.js": `export default {\n  title: "Kiln",\n  presets: ["classic"],\n  plugins: ["kiln-zoom"],\n};`,
    "docs/a.mdx": "# A\n\n<Gauge />\n\n<Gauge />\n",
    "docs/b.md": "# B\n",
    ...Object.fromEntries(
      [..."vwxyz"].map((name) => [`src/pages/${name}.jsx`, "export default () => null;"]),
    ),
  };
  const cwd = makeFolder(files);
  const { stdout, status } = await runCli(["audit"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toStartWith("Read as a Docusaurus site: 1 of 7 pages came through whole.");
  expect(stdout).toMatch(
    /programs \(5\).*components \(2\): Gauge ×2\n {2}at docs\/a.mdx:3\n.*plugins \(1\): kiln-zoom\n {2}at docusaurus.config.js:4/s,
  );
  expect(stdout).toContain("`components/gauge.md`");
  expect(listFiles(cwd)).toEqual(Object.keys(files).sort());
});

test.each([
  [
    "Docusaurus",
    {
      "docusaurus.config.js": `import shout from "remark-shout"; import math from "remark-math";
        export default { presets: [["classic", { docs: { remarkPlugins: [math, [shout, {}]] } }]],
          themes: ["kiln-theme"], plugins: [false, ["@docusaurus/plugin-client-redirects", {}]] };`,
      "docs/a.md": "# A\n",
    },
    ["kiln-theme", "remark-shout"],
  ],
  [
    "VitePress",
    {
      ".vitepress/config.js": `import zoom from "kiln-zoom";
        export default { vite: { plugins: [zoom()] }, markdown: { config(md) {} }, buildEnd() {} };`,
      "index.md": "# A\n",
    },
    ["buildEnd", "kiln-zoom", "markdown.config"],
  ],
  [
    "Starlight",
    {
      "astro.config.mjs": `import starlight from "@astrojs/starlight"; import blog from "starlight-blog";
        import zoom from "kiln-zoom"; import stats from "kiln-stats";
        export default { integrations: [starlight({ title: "K", plugins: [blog(), zoom()] }), stats()] };`,
      "src/content/docs/index.md": "---\ntitle: A\n---\n",
    },
    ["kiln-stats", "kiln-zoom"],
  ],
  [
    "mdBook",
    {
      "book.toml": "[preprocessor.katex]\n[preprocessor.quiz]\n",
      "src/SUMMARY.md": "- [A](a.md)\n",
      "src/a.md": "# A\n",
    },
    ["quiz"],
  ],
])("lists the plugins of %s that are not read", async (_tool, files, unread) => {
  expect((await audit(files)).names.unread.sort()).toEqual(unread);
});

test("the other tool's frame, redirects and another spelling of an address are no loss", async () => {
  const { status, comparison } = await against({
    "index.html": oldPage('<h1>Kiln</h1><p>Welcome to the <a href="fire">pottery</a>!</p>'),
    "fire.html": oldPage(FIRE),
    "old/index.html": oldPage(FIRE),
    "404.html": oldPage("Not found"),
    "assets/bundle.js": "",
  });
  expect(comparison).toEqual({
    addresses: { total: 3, lost: [] },
    anchors: { total: 4, lost: [] },
    words: { pages: 3, lost: [] },
  });
  expect(status).toBe(0);
});

test("a lost page, redirect, feed or download fails, as does a spelling that no host would serve", async () => {
  const { status, comparison } = await against({
    "index.html": oldPage('<a href="fire.html"></a><a href="plan.pdf"></a>'),
    "fire.html": oldPage(FIRE),
    "gone/index.html": oldPage("Gone"),
    "moved/index.html": '<meta http-equiv="refresh" content="0; url=../fire.html">',
    "plan.pdf": "",
    "rss.xml": "",
  });
  expect(comparison.addresses.lost).toEqual(["/fire.html", "/gone/", "/moved/", "/plan.pdf", "/rss.xml"]);
  expect(status).toBe(1);
});

test("a lost anchor fails, and missing words are only reported", async () => {
  const anchor = await against({ "fire/index.html": oldPage(`${FIRE}<a name="cooling"></a>`) });
  expect([anchor.status, anchor.gaps[0].items[0].place]).toEqual([1, "/fire/#cooling"]);

  const words = await against({ "fire/index.html": oldPage(`<p>Mind the heat.</p>${FIRE}`) });
  expect(words.comparison.words.lost).toMatchObject([
    { missing: ["mind", "the", "heat"], passage: "Mind the heat." },
  ]);
  expect([words.status, words.pages]).toEqual([0, { total: 2, whole: 1 }]);
});

test("much that is wrong fits one screen, and --all lists it", async () => {
  const gone = Array.from({ length: 40 }, (_, index) => [`site/gone-${index}/index.html`, "Gone"]);
  const cwd = makeFolder({
    ...SITE,
    ...Object.fromEntries(gone),
    "site/fire/index.html": oldPage('<p id="lost">Lost words</p>'),
    "docs/bad.md":
      '---\ndialect: marquetry\n---\n[a](no.md) ![b](no.png)\n\n::include{src="no.md"}\n\n:::gauge\nOpen\n',
  });
  const lines = (await runCli(["audit", "--against", "site"], { cwd })).stdout.split("\n");
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.filter((line) => /^[\w ]+ \(\d+\):/.test(line)).length).toBeGreaterThan(6);
  expect((await runCli(["audit", "--against", "site", "--all"], { cwd })).stdout).toContain("/gone-39/");
});

test.each([
  ["nowhere", "There is no folder nowhere."],
  ["docs", "There are no built pages in docs."],
])("--against %s is refused", async (folder, message) => {
  const { status, stderr } = await runCli(["audit", "--against", folder], { cwd: makeFolder(SITE) });
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("a build with many warnings shows one line for each kind, and loses none of them", async () => {
  const links = Array.from({ length: 12 }, (_, index) => `[a](no-${index}.md)\n\n`).join("");
  const cwd = makeFolder({ ...SITE, "docs/links.md": `${links}[b](fire.md#no)\n` });
  const { status, stderr, stdout } = await runCli(["build", "--strict"], { cwd });
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^docs\/links.md:1:1: warning: .*\[link-broken\] and 11 more like it$/),
    expect.stringMatching(/\[anchor-missing\]$/),
    "Not shown: 1 note.",
    expect.stringContaining("`marquetry audit`"),
  ]);
  expect(stdout).toContain("13 warnings");
  expect(status).toBe(1);
  expect((await runCli(["build", "--all"], { cwd })).stderr.match(/hint:/g)).toHaveLength(14);
  expect(JSON.parse((await runCli(["build", "--format", "json"], { cwd })).stdout)).toHaveLength(14);
});
