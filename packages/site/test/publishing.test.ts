import { expect, test } from "bun:test";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { CLI_ENTRY } from "../../../test-support/cli.ts";
import { listFiles, writeFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const configured = (toml, files = {}, options = {}) =>
  build(folder({ "marquetry.toml": toml, "index.md": "# Home", ...files }), options);

test("`url` gives canonical and Open Graph tags, a sitemap and the base", async () => {
  const site = await configured('url = "https://example.com/a&b"\nimage = "card.png"', {
    "q & a.md": `---\ntitle: '"<T>'\ndescription: '"><b>'\n---`,
    "404.md": "Lost",
    "static/card.png": "png",
  });
  const address = "https://example.com/a%26b/q%20%26%20a/";
  const tag = (name) => site.select("q & a/index.html", `meta[property="og:${name}"]`, "content")[0];
  expect(site.select("q & a/index.html", "link[rel=canonical]", "href")).toEqual([address]);
  expect(["url", "title", "description", "image"].map(tag)).toEqual([
    address,
    "&quot;&lt;T&gt;",
    "&quot;&gt;&lt;b&gt;",
    "https://example.com/a%26b/card.png",
  ]);
  expect(site.select("sitemap.xml", "loc")).toEqual(["https://example.com/a%26b/", address]);
  expect(site.select("index.html", ".mq-nav-brand", "href")).toEqual(["/a%26b/"]);
  expect(site.select("404.html", "link[rel=canonical]")).toEqual([]);
});

test("there is no sitemap without `url`, and `url` must be a web address", async () => {
  expect((await configured("")).has("sitemap.xml")).toBe(false);
  await expect(configured('url = "example.com"')).rejects.toThrow("has errors");
  await expect(configured('edit_url = "javascript:x"')).rejects.toThrow("has errors");
});

test("the direction follows the language, unless it is given", async () => {
  const site = await configured('lang = "ar"', { "a.md": "---\ndir: ltr\n---" });
  expect(["index.html", "a/index.html"].flatMap((file) => site.select(file, "html", "dir"))).toEqual([
    "rtl",
    "ltr",
  ]);
});

test("the logo and favicon are named or found, and copied even from a program's folder", async () => {
  const files = { "package.json": "{}", "art/mark.svg": "<svg/>", "favicon.ico": "ico", "a/b.md": "B" };
  const site = await configured('logo = "./art/mark.svg"\nimage = "../out.png"', files);
  expect(site.targets("a/b/index.html", ".mq-nav-logo", "src")).toEqual(["/art/mark.svg"]);
  expect(site.targets("a/b/index.html", "link[rel=icon]")).toEqual(["/favicon.ico"]);
  expect([site.has("art/mark.svg"), site.has("favicon.ico")]).toEqual([true, true]);
  expect(site.problems).toEqual(["marquetry.toml:2 config-missing-file"]);
});

test.each([
  ['repo = "o/n"', ["https://github.com/o/n/edit/main/docs/a%20b.md"]],
  ['repo = "https://github.com/o/n/tree/main/docs"', ["https://github.com/o/n/edit/main/docs/a%20b.md"]],
  ['repo = "git@gitlab.com:g/o/n.git"\nbranch = "v2"', ["https://gitlab.com/g/o/n/-/edit/v2/docs/a%20b.md"]],
  ['edit_url = "https://example.com/{path}?edit"', ["https://example.com/a%20b.md?edit"]],
  ['edit_url = "https://example.com/edit"', ["https://example.com/edit/a%20b.md"]],
  ['repo = "o/n"\nedit_url = false', []],
  ['repo = "https://example.com/o/n"', []],
])("the edit link for %p", async (toml, expected) => {
  const site = await build(
    join(folder({ ".git/HEAD": "", "docs/marquetry.toml": toml, "docs/a b.md": "A" }), "docs"),
  );
  expect(site.select("a b/index.html", ".mq-edit-link", "href")).toEqual(expected);
});

test.each([
  ["marquetry.toml", {}],
  ["marquetry.toml", { "summary.md": "[Home](index.md)\n\nSecrets\n\n- [Secret](secret.md)" }],
  ["marque.toml", { "summary.mq": "[Secret](secret.md)\n[Home](index.md)" }],
])("a draft leaves no trace, with %s and %j", async (configuration, files) => {
  const site = await build(
    folder({
      [configuration]: 'url = "https://example.com"',
      "pages/index.md": "# Home",
      "pages/secret.md": "---\ndraft: true\naliases: [old-secret]\n---\n# Secret",
      ...files,
    }),
  );
  const texts = listFiles(site.out).filter((file) => !file.startsWith("marquetry/"));
  expect(texts.filter((file) => /secret/i.test(file + site.read(file)))).toEqual([]);
  expect([site.pages, site.problems]).toEqual([1, []]);
});

test("redirects come from the configuration and from front matter", async () => {
  const site = await configured(
    '[redirects]\n"/old/" = "new.md#top"\n"gone.html" = "https://example.com/?a&b"\n"was/here.md" = "/new"',
    { "new.md": "---\naliases: [/first, new]\nredirect_from: /second/page.html\n---" },
  );
  const files = [
    "old/index.html",
    "gone.html",
    "was/here/index.html",
    "first/index.html",
    "second/page.html",
  ];
  expect(files.flatMap((file) => site.targets(file, "a"))).toEqual([
    "/new/#top",
    "https://example.com/?a&amp;b",
    "/new/",
    "/new/",
    "/new/",
  ]);
  expect(site.problems).toEqual([]);
});

test("a redirect never leaves the output, runs a script or replaces a page", async () => {
  const rows = [
    '"../up" = "/"',
    '"%2e%2e/up" = "/"',
    'x = "javascript:alert(1)"',
    'y = "nowhere"',
    'a = "/"',
  ];
  const site = await configured(["[redirects]", ...rows].join("\n"), {
    "a.md": "---\naliases:\n  - ../../up\n---\n# Kept",
  });
  expect(site.problems).toEqual([
    "a.md:3 redirect-invalid",
    ...[2, 3, 4, 5, 6].map((line) => `marquetry.toml:${line} redirect-invalid`),
  ]);
  expect(listFiles(site.out).filter((file) => file.endsWith(".html"))).toEqual([
    "404.html",
    "a/index.html",
    "index.html",
  ]);
  expect(site.select("a/index.html", "h1")).toEqual(["Kept"]);
});

test("llms.txt leads to a decoded Markdown copy of each page", async () => {
  const source = "---\ntitle: A [b]\ndescription: |\n  Two\n  lines\n---\nCafé";
  const site = await configured('title = "Kiln"\ndescription = "Clay"\nmarkdown_copies = "source"', {
    "a (1).md": Buffer.from(`\uFEFF${source}`, "utf16le"),
  });
  expect(site.read("llms.txt")).toStartWith(
    "# Kiln\n\n> Clay\n\n## Pages\n\n- [Home](./index.md)\n- [A \\[b\\]](./a%20%281%29/index.md): Two lines\n",
  );
  expect(site.read("a (1)/index.md")).toBe(source);
  expect(site.targets("index.html", 'link[type="text/markdown"]')).toEqual(["/index.md"]);
});

test("a file in static/ replaces a generated one", async () => {
  expect((await configured("", { "static/llms.txt": "Mine" })).read("llms.txt")).toBe("Mine");
});

test("a misspelt key warns at its line, with the nearest key", async () => {
  const site = await configured('title = "A"\nfavicn = "a.png"\n\n[redirect]\na = "b"');
  expect(site.diagnostics.map(({ line, hint }) => [line, hint])).toEqual([
    [2, "Did you mean `favicon`?"],
    [4, "Did you mean `redirects`?"],
  ]);
});

test("the index follows the pages, and goes when search is switched off", async () => {
  const dir = folder({ "index.md": "# Home", "a.md": "Words" });
  const indexAfterBuild = async () => {
    const site = await build(dir, { search: undefined });
    return listFiles(site.out).filter((file) => file.startsWith("mq-search/"));
  };
  const fragments = (files) => files.filter((file) => file.includes("/text/"));
  const first = await indexAfterBuild();
  expect(fragments(first)).toHaveLength(2);
  rmSync(join(dir, "a.md"));
  expect(fragments(await indexAfterBuild())).toHaveLength(1);
  writeFiles(dir, { "marquetry.toml": "search = false" });
  expect(await indexAfterBuild()).toEqual([]);
  expect((await build(dir, { search: undefined })).read("index.html")).not.toContain("mq-search");
}, 30_000);

test("the site is built, with a warning, if Pagefind cannot run", async () => {
  const dir = folder({ "marquetry.toml": 'search = "pagefind"', "index.md": "# Home" });
  const env = { ...process.env, PAGEFIND_EXTENDED_BINARY_PATH: join(dir, "missing") };
  const { exitCode, stdout } = Bun.spawnSync(
    [process.execPath, CLI_ENTRY, "build", dir, "--format", "json"],
    {
      env,
    },
  );
  expect([exitCode, JSON.parse(stdout.toString()).map(({ id }) => id)]).toEqual([0, ["search-unavailable"]]);
  expect(listFiles(join(dir, "dist"))).toContain("index.html");
}, 30_000);
