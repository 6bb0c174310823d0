import { describe, expect, test } from "bun:test";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { SMALL_SITES } from "./support/small-sites.ts";

const folderOf = temporaryFolders();
allowSlowTests();

const WAYS_TO_SAVE: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16 and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "unmarked UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "trailing spaces": (text) => text.replaceAll("\n", " \n"),
  "trailing tabs": (text) => text.replaceAll("\n", "\t\n"),
  "front matter keys in capitals": (text) =>
    text.startsWith("---") ? text.replace(/^(?:title|description):/gm, (key) => key.toUpperCase()) : text,
};

async function outcomeOf(files: Files) {
  const site = await build(folderOf(files));
  const pages = listFiles(site.out).filter((file) => file.endsWith(".html"));
  return {
    pages: Object.fromEntries(pages.map((file) => [file, site.read(file).replace(/\s+/g, " ")])),
    problems: site.problems.filter((problem) => !problem.endsWith("encoding-guessed")),
  };
}

function changed(files: Record<string, string>, change: (file: string, text: string) => [string, Files[""]]) {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => change(file, text)));
}

describe.each(Object.entries(SMALL_SITES))("%s", (_, files) => {
  test("builds the same however its files were saved", async () => {
    const clean = await outcomeOf(files);
    for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
      const saved = changed(files, (file, text) => [file, save(text)]);
      expect({ way, ...(await outcomeOf(saved)) }).toEqual({ way, ...clean });
    }
  });

  test("builds the same with capitals in the extensions and keys of its settings", async () => {
    const known = /\.(?:toml|yml|m?js|ts|html)$|(?:docs|_category_)\.json$|summary\.m[dq]$/i;
    const capitals = (text: string) => text.toUpperCase();
    const saved = changed(files, (file, text) => {
      if (!known.test(file)) return [file, text];
      const isData = /\.(?:toml|yml|json)$/.test(file);
      const keys = /^\s*"?(?:title|site_name|name|label|navigation)(?="?:| =)/gm;
      return [file.replace(/\.\w+$/, capitals), isData ? text.replace(keys, capitals) : text];
    });
    expect((await outcomeOf(saved)).pages).toEqual((await outcomeOf(files)).pages);
  });
});

test("a guessed encoding is one info a file", async () => {
  const site = await build(folderOf({ "index.md": Buffer.from("# Café\n", "latin1") }));
  expect(site.diagnostics).toMatchObject([{ id: "encoding-guessed", severity: "info" }]);
});

test("binary files and broken links get a message, and the rest is built", async () => {
  const dir = folderOf({
    "index.md": "# Home\n",
    "文 書.MD": "# 文\n",
    "photo.md": new Uint8Array(64).fill(1),
  });
  symlinkSync("nowhere.md", join(dir, "dangling.md"));
  symlinkSync("loop.md", join(dir, "loop.md"));
  const site = await build(dir);
  expect(site.problems).toEqual([
    "dangling.md:1 file-skipped",
    "loop.md:1 file-skipped",
    "photo.md:1 file-undecodable",
  ]);
  expect(listFiles(site.out).filter((file) => file.endsWith("index.html"))).toHaveLength(2);
});

const tellsCaseApart = listFiles(folderOf({ a: "", A: "" })).length === 2;

test.skipIf(!tellsCaseApart).each([
  ["Logo.svg", "logo.svg", "letter case"],
  ["caf\u00E9.svg", "cafe\u0301.svg", "accents"],
])("%s beside %s gets a warning", async (first, second, cause) => {
  const site = await build(
    folderOf({
      "index.md": `![a](${first})\n`,
      [`static/${first}`]: "",
      [`static/${second}`]: "",
      "marquetry.toml": "",
    }),
  );
  const clashes = site.diagnostics.filter(({ id }) => id === "path-case-clash");
  expect(clashes).toMatchObject([{ severity: "warning", message: expect.stringContaining(cause) }]);
});

test.each([
  ["marquetry.toml", 'title\u00A0= "A"\n', "no-break space"],
  ["mkdocs.yml", "```yaml\nsite_name: A\n```\n", "code fence"],
  ["mint.json", '// Ours\n{\n  "name": "A"\n}\n', "comments"],
])("what was pasted into %s is named", async (file, text, cause) => {
  const failure = await build(folderOf({ [file]: text, "index.md": "# Home\n" })).catch((error) => error);
  expect(failure.diagnostics[0].hint).toContain(cause);
});

test("nested keys of mkdocs.yml may be in capitals, and an author's own keep theirs", async () => {
  const settings = [
    "site_name: A",
    "THEME:\n  LANGUAGE: fr",
    "markdown_extensions:\n  - TOC:\n      SEPARATOR: _",
    "plugins:\n  - Redirects:\n      REDIRECT_MAPS:\n        Old.md: index.md",
    "nav:\n  - FAQ: index.md",
  ];
  const site = await build(
    folderOf({ "mkdocs.yml": settings.join("\n"), "docs/index.md": "# A\n\n## B c\n" }),
  );
  for (const part of ['lang="fr"', 'id="b_c"', "FAQ"]) expect(site.read("index.html")).toContain(part);
  expect(listFiles(site.out)).toContain("Old/index.html");
});

test("a key of Obsidian's app.json may be in capitals", async () => {
  const pageWith = async (settings: string) =>
    (await build(folderOf({ ".obsidian/app.json": settings, "index.md": "one\ntwo\n" }))).read("index.html");
  expect(await pageWith("{}")).toContain("one<br");
  expect(await pageWith('{ "STRICTLINEBREAKS": true }')).not.toContain("one<br");
});

// Other systems refuse such a name.
test.skipIf(process.platform !== "linux")("a name in Windows-1252 is given as the cause", async () => {
  const dir = folderOf({ "index.md": "# Home\n" });
  writeFileSync(Buffer.concat([Buffer.from(dir), Buffer.from("/thé.md", "latin1")]), "# Tea\n");
  const { diagnostics } = await build(dir);
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("name is not") }]);
});

test("a configuration that is a dangling link is called one", async () => {
  const dir = folderOf({ "index.md": "# Home\n" });
  symlinkSync("nowhere.toml", join(dir, "marquetry.toml"));
  const failure = await build(dir).catch((error) => error);
  expect(failure.diagnostics[0].message).toContain("link that leads nowhere");
});

test("a book whose summary cannot be read still has its chapters", async () => {
  const site = await build(
    folderOf({ "book.toml": "", "src/SUMMARY.md": new Uint8Array(64).fill(1), "src/a.md": "# Alpha\n" }),
  );
  expect(site.problems).toEqual(["src/SUMMARY.md:1 file-undecodable"]);
  expect(site.read("a.html")).toContain("Alpha");
});
