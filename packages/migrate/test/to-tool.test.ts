import { describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@mdx-js/mdx";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  REPOSITORY,
  readText,
  runCli,
} from "../../../test-support/index.ts";
import { migrateSite } from "../src/index.ts";

allowSlowTests();

async function moved(files, tool) {
  const dir = typeof files === "string" ? files : makeFolder(files);
  const result = await migrateSite({ dir, tool, target: join(makeFolder(), "new") });
  return { ...result, read: (file) => readText(result.target, file), files: listFiles(result.target) };
}

const SITE = {
  "marquetry.toml": 'title = "Kiln"\ncopyright = "Kiln Works"\n[redirects]\n"/old/" = "/guide/glaze/"\n',
  "pages/index.md":
    '# Home\n\n[Glaze](/guide/glaze#größe) ![A pot](pot.svg) ![Gone](gone.png)\n\n<a href="guide/glaze.md">raw</a>\n',
  "pages/guide/glaze.md":
    "---\ntitle: Glaze\nlayout: wide\nowner: ann\n---\n\n## Größe\n\n## Glaze\n\n::include{src=../../parts/care.md}\n",
  "pages/pot.svg": "<svg/>",
  "parts/care.md": "Handle with care.\n",
};

describe("a project for MkDocs", () => {
  test("spells links as MkDocs follows them, and keeps pictures and redirects", async () => {
    const { read, files } = await moved(SITE, "mkdocs");
    expect(read("docs/index.md")).toContain("[Glaze](guide/glaze.md#größe) ![A pot](pot.svg) Gone");
    expect(read("docs/index.md")).toContain('<a href="guide/glaze/">');
    expect(read("docs/old/index.html")).toContain("url=../guide/glaze/");
    expect(files).toContain("docs/pot.svg");
    expect(read("requirements.txt")).toMatch(/^mkdocs-material\S+\n$/);
  });

  test("pins only the anchors that would change, and a new title takes none", async () => {
    const page = (await moved(SITE, "mkdocs")).read("docs/guide/glaze.md");
    expect(page).toMatch(/^## Größe \{ ?(?:#größe|id="größe") ?\}$/m);
    expect(page).toMatch(/^## Glaze \{ ?#glaze ?\}$/m);
    expect((await moved(SITE, "mkdocs")).read("docs/index.md")).toStartWith("# Home\n");
  });

  test("keeps a partial out of the pages, and the author's own keys", async () => {
    const { read } = await moved(SITE, "mkdocs");
    expect(read("docs/guide/glaze.md")).toContain('--8<-- "includes/parts/care.md"');
    expect(read("docs/guide/glaze.md")).toContain("owner: ann");
    expect(read("docs/guide/glaze.md")).not.toContain("layout");
    expect(read("includes/parts/care.md")).toBe("Handle with care.\n");
  });

  test("gives posts to Material's blog, at their addresses", async () => {
    const post = "---\ndate: 2024-01-31\nauthors: [Ann]\n---\n# One\n";
    const { read } = await moved(
      { "marquetry.toml": "blog = true", "pages/index.md": "# Home", "pages/blog/one.md": post },
      "mkdocs",
    );
    expect(read("docs/blog/posts/one.md")).toContain("slug: one");
    expect(read("docs/blog/.authors.yml")).toContain("name: Ann");
    expect(read("mkdocs.yml")).toContain('post_url_format: "{slug}"');
  });

  test("gives translations to the i18n plugin, and names it", async () => {
    const configuration = 'languages = [{ lang = "en" }, { lang = "fr" }]';
    const pages = {
      "pages/index.md": "# Home",
      "pages/a.md": "# A",
      "pages/fr/index.md": "# Accueil\n\n[b](b.md)",
      "pages/fr/b.md": "# B",
    };
    const { read, files } = await moved({ "marquetry.toml": configuration, ...pages }, "mkdocs");
    expect(files.filter((file) => file.endsWith(".md"))).toEqual([
      "docs/a.md",
      "docs/b.fr.md",
      "docs/index.fr.md",
      "docs/index.md",
    ]);
    expect(read("docs/index.fr.md")).toContain("[b](b.md)");
    expect(read("requirements.txt")).toContain("mkdocs-static-i18n");
  });
});

test("an element carries the anchor that no heading can have, and that of a step", async () => {
  const page = '---\ntitle: A\n---\n\n## Q&A\n\n<Steps>\n<Step title="Mix">\nStir.\n</Step>\n</Steps>\n';
  const { read } = await moved(
    { "docs.json": '{ "navigation": { "pages": ["index"] } }', "index.mdx": page },
    "mdbook",
  );
  expect(read("src/index.md")).toContain('<a id="q&#38;a"></a>\n\n## Q');
  expect(read("src/index.md")).toContain('<a id="mix"></a>Stir.');
});

test("an include of code that is missing stays out of the project", async () => {
  const chapter = "# A\n\n{{#playground gone.rs}}\n\nEnd.\n";
  const book = { "book.toml": "", "src/SUMMARY.md": "- [A](a.md)", "src/a.md": chapter };
  const { read, notes } = await moved(book, "starlight");
  expect(read("src/content/docs/a.mdx")).not.toContain("```");
  expect(read(notes)).toContain("gone.rs");
});

test("a tool's own Markdown page becomes valid MDX", async () => {
  const page = "---\ntitle: A\n---\n\n<!-- later -->\n\nA {b c} of <https://example.com>.<br>\n";
  const site = {
    "astro.config.mjs": 'import starlight from "@astrojs/starlight";',
    "src/content/docs/index.md": page,
  };
  const text = (await moved(site, "starlight")).read("src/content/docs/index.mdx");
  expect(String(await compile(text))).toContain("A {b c} of");
});

test("a component whose code stays behind leaves only its content", async () => {
  const page =
    '---\ntitle: A\n---\nimport Chart from "charts";\n\n<Chart title="Heat">\n\nIt rises.\n\n</Chart>\n';
  const site = {
    "astro.config.mjs": 'import starlight from "@astrojs/starlight";',
    "src/content/docs/index.mdx": page,
  };
  const text = (await moved(site, "starlight")).read("src/content/docs/index.mdx");
  expect(text).not.toContain("Chart");
  expect(text).toMatch(/Heat.*It rises/s);
});

test("a page that stays with its tool has its imports", async () => {
  const imports = 'import { Tabs, TabItem } from "@astrojs/starlight/components";';
  const page = `---\ntitle: A\n---\n${imports}\n\n<Tabs>\n<TabItem label="Gas">\n\nLight it.\n\n</TabItem>\n</Tabs>\n`;
  const site = {
    "astro.config.mjs": 'import starlight from "@astrojs/starlight";',
    "src/content/docs/index.mdx": page,
  };
  expect((await moved(site, "starlight")).read("src/content/docs/index.mdx")).toContain(
    "import { TabItem, Tabs }",
  );
});

test("a book lists every page once, and its notes name what it lacks", async () => {
  const { read, notes } = await moved({ ...SITE, "pages/soon.md": "---\ndraft: true\n---\n" }, "mdbook");
  expect(read(notes)).toMatch(/did not come along.*\n.*\n {2}at pages\/soon.md/);
  expect(read("src/SUMMARY.md").match(/\(.+\.md\)/g)).toEqual(["(index.md)", "(guide/glaze/index.md)"]);
  expect(read("book.toml")).toContain('"/old/index.html" = "../guide/glaze/index.html"');
  expect(read(notes)).toContain("the copyright line (Kiln Works)");
  expect(read(notes)).toMatch(/`gone.png` is missing.*\n.*\n {2}at pages\/index.md:3/);
});

test("every component reaches Mintlify as MDX that compiles, in pages that docs.json lists", async () => {
  const { read, files } = await moved(join(REPOSITORY, "examples", "showcase"), "mintlify");
  const { name, theme, colors, navigation } = JSON.parse(read("docs.json"));
  expect([typeof name, theme, colors.primary]).toEqual([
    "string",
    "mint",
    expect.stringMatching(/^#[\da-f]{6}$/i),
  ]);
  const pagesIn = (item) => (typeof item === "string" ? `${item}.mdx` : item.pages.flatMap(pagesIn));
  const pages = files.filter((file) => file.endsWith(".mdx"));
  expect(pagesIn(navigation).sort()).toEqual(pages.filter((file) => !file.startsWith("snippets/")));
  for (const file of pages) {
    // Mintlify reads front matter, formulas and the ids of headings before the compiler does.
    const text = read(file)
      .replace(/^---\n.*?\n---\n/s, "")
      .replace(/^(#.*) \{#.+\}$/gm, "$1");
    await compile({ path: file, value: text.replace(/\$\$.*?\$\$/gs, "").replace(/\$\S[^$\n]*\$/g, "") });
  }
});

test("a third-party source can be a target", async () => {
  const plugin = `export default { name: "leaves", sources: [{
    name: "leaves", detect: () => false, describe: () => ({ pages: [] }),
    writer: () => ({
      label: "Leaves", dialect: "github", title: "heading", keeps: [],
      placePage: ({ urlPath }) => ({ file: urlPath + ".md", url: "/" + urlPath + ".html" }),
      placeFile: (url) => url.slice(1),
      spell: ({ to }) => to.url,
      configure({ redirects, write }) {
        write("moved.txt", redirects.map(({ from, to }) => from + " " + to).join());
        return { install: "none", build: "leaves" };
      },
    }),
  }] };`;
  const { read } = await moved(
    { ...SITE, "marquetry.toml": 'plugins = ["./leaves.js"]', "leaves.js": plugin },
    "leaves",
  );
  expect(read("moved.txt")).toBe("/guide/glaze/ /guide/glaze.html");
  expect(read("guide/glaze.md")).toContain("Handle with care.");
});

describe("the command", () => {
  test("ends with what to run, and leaves the source alone", async () => {
    const [dir, target] = [makeFolder(SITE), join(makeFolder(), "new")];
    const { stdout } = await runCli(["migrate", dir, target, "--tool", "mkdocs"]);
    expect(stdout).toEndWith("  pip install -r requirements.txt\n  mkdocs build\n");
    expect(listFiles(dir)).toEqual(Object.keys(SITE).sort());
  });

  test.each([
    [["--tool", "hugo"], "mdbook, mintlify, mkdocs"],
    [["--tool", "mkdocs", "--theme", "gouda"], "does not go with --tool"],
  ])("refuses %j", async (flags, message) => {
    const target = join(makeFolder(), "new");
    const { status, stderr } = await runCli(["migrate", makeFolder(SITE), target, ...flags]);
    expect([status, existsSync(target)]).toEqual([2, false]);
    expect(stderr).toContain(message);
  });
});

test("a link definition that nothing uses is respelled too", async () => {
  const files = { "index.md": "# Home\n\n[spare]: glaze.md#top\n", "glaze.md": "# Glaze\n" };
  const { read } = await moved(files, "starlight");
  expect(read("src/content/docs/index.mdx")).toContain("[spare]: /glaze/#top");
});
