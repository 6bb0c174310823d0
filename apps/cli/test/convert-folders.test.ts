import { expect, test } from "bun:test";
import { chmodSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const TIP = ":::tip\nCafé.\n:::\n";
const ALERT = "> [!TIP]\n> Café.\n";

const write = (cwd: string, to: string) => runCli(["convert", ".", "--to", to, "--write"], { cwd });

test("--out keeps the folder's shape, copies other files and leaves the sources", async () => {
  const cwd = makeFolder({
    "docs/a.md": TIP,
    "docs/deep/draft.mdx": "---\ndraft: true\n---\n\n![A](p.png)\n",
    "docs/deep/p.png": "picture",
    "docs/.hidden.md": TIP,
  });
  const args = ["convert", "docs", "--to", "github", "--out", "docs/out"];
  await runCli(args, { cwd });
  expect(await runCli(args, { cwd })).toEqual({
    status: 0,
    stdout: "Converted 2 pages to github in docs/out (1 other file copied).\n",
    stderr: "",
  });
  expect(listFiles(join(cwd, "docs/out"))).toEqual(["a.md", "deep/draft.md", "deep/p.png"]);
  expect([readText(cwd, "docs/a.md"), readText(cwd, "docs/out/a.md")]).toEqual([TIP, ALERT]);
});

test("every kind of link follows a renamed page, and nothing else changes", async () => {
  const page = (extension: string): string =>
    [
      `See [b](sub/b%20c${extension}#top), [again][r], [root](/a${extension}) and <a href="a${extension}">me</a>.`,
      "`a.mdx`, [gone](gone.mdx) and [far](https://example.com/a.mdx) stay.",
      `:::card[B]{href="a${extension}"}\nGo.\n:::`,
      `::include[part${extension}]`,
      `[r]: ./a${extension}?x "Title"\n`,
    ].join("\n\n");
  const cwd = makeFolder({
    "a.mdx": page(".mdx"),
    "sub/b c.mdx": "[Back](../a.mdx)\n",
    "part.mdx": "<Tip>\n[Up](a.mdx)\n</Tip>\n",
    "summary.md": "* [a.mdx](a.mdx)\n* [B](<sub/b c.mdx>)\n",
  });
  expect(await write(cwd, "marquetry")).toEqual({
    status: 0,
    stdout: "Converted 3 pages to marquetry (3 renamed).\n",
    stderr: "",
  });
  expect(listFiles(cwd)).toEqual(["a.md", "part.md", "sub/b c.md", "summary.md"]);
  expect(readText(cwd, "a.md")).toBe(page(".md"));
  expect(readText(cwd, "sub/b c.md")).toBe("[Back](../a.md)\n");
  expect(readText(cwd, "summary.md")).toBe("* [a.mdx](a.md)\n* [B](<sub/b c.md>)\n");
});

test("a converted copy of a Marque site builds, with its navigation", async () => {
  const cwd = makeFolder({
    "site/marque.toml": "title = Kiln\n",
    "site/summary.mq": "[Home](index.mq)\n@divider\n[Fire](deep/fire.md)\n",
    "site/pages/index.mq": "[Fire](deep/fire.md)\n",
    "site/pages/deep/fire.md": "@card\n[Home](/index.mq)\n@end card\n",
  });
  const { stderr } = await runCli(["convert", "site", "--to", "marquetry", "--out", "new"], { cwd });
  expect(stderr).toContain("read as marque, so it is not copied");
  expect(readText(cwd, "new/summary.mq")).toBe("[Home](index.md)\n@divider\n[Fire](deep/fire.md)\n");
  expect(readText(cwd, "new/pages/deep/fire.md")).toBe(":::card\n[Home](/index.md)\n:::\n");
  expect((await runCli(["build", "new", "--strict", "--no-search"], { cwd })).status).toBe(0);
});

test("converting a part of a site updates its navigation, and reports the links of its other pages", async () => {
  const cwd = makeFolder({
    "marquetry.toml": "",
    "summary.md": "- [A](a.mdx)\n- [B](b.md)\n",
    "pages/a.mdx": TIP,
    "pages/b.md": "See [A](a.mdx).\n",
  });
  const { stderr } = await runCli(["convert", "pages/a.mdx", "--to", "github", "--write"], { cwd });
  expect(stderr).toStartWith("pages/b.md:1:5: warning: This link leads to a page that was renamed");
  expect(readText(cwd, "summary.md")).toBe("- [A](a.md)\n- [B](b.md)\n");
  expect(readText(cwd, "pages/b.md")).toBe("See [A](a.mdx).\n");
});

test("--write leaves alone a page with errors or whose new name is taken, and links to them", async () => {
  const files = {
    "broken.mdx": `${TIP}\n::include{src="absent.md"}\n`,
    "twin.mdx": TIP,
    "twin.md": "[One](broken.mdx) and [two](twin.mdx)\n",
  };
  const cwd = makeFolder({ ...files, "fine.md": TIP });
  const { ino } = statSync(join(cwd, "twin.md"));
  const { status, stdout, stderr } = await write(cwd, "github");
  expect(status).toBe(1);
  expect(stdout).toBe("Converted 1 page to github (1 needed no change, 2 left alone), with 2 errors.\n");
  expect(stderr).toContain("[convert-name-taken]");
  for (const [file, text] of Object.entries(files)) expect(readText(cwd, file)).toBe(text);
  expect(statSync(join(cwd, "twin.md")).ino).toBe(ino);
  expect(readText(cwd, "fine.md")).toBe(ALERT);
});

test("--write does not replace a file that was not named", async () => {
  const cwd = makeFolder({ "a.mdx": TIP, "a.md": "Mine.\n" });
  expect((await runCli(["convert", "a.mdx", "--to", "github", "--write"], { cwd })).status).toBe(1);
  expect([readText(cwd, "a.mdx"), readText(cwd, "a.md")]).toEqual([TIP, "Mine.\n"]);
});

test("--write keeps permissions and symbolic links", async () => {
  const cwd = makeFolder({ "a.mdx": TIP, ".shared/b.md": TIP });
  chmodSync(join(cwd, "a.mdx"), 0o640);
  symlinkSync("a.mdx", join(cwd, "alias.mdx"));
  symlinkSync(".shared/b.md", join(cwd, "b.md"));
  expect((await write(cwd, "github")).status).toBe(0);
  expect(statSync(join(cwd, "a.md")).mode & 0o777).toBe(0o640);
  expect(["alias.md", "b.md"].map((file) => readlinkSync(join(cwd, file)))).toEqual(["a.md", ".shared/b.md"]);
  expect([readText(cwd, "alias.md"), readText(cwd, ".shared/b.md")]).toEqual([ALERT, ALERT]);
});

test("--write keeps encodings, byte-order marks and line ends", async () => {
  const encoded = (text: string) => ({
    "marked.md": Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    "little.md": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "big.md": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "latin.md": Buffer.from(`${text}\n\x93Quoted\x94\n`, "latin1"),
  });
  const cwd = makeFolder(encoded(TIP));
  await write(cwd, "github");
  for (const [file, bytes] of Object.entries(encoded(ALERT)))
    expect(readFileSync(join(cwd, file))).toEqual(bytes);
});

test("a folder goes to JSON and back", async () => {
  const cwd = makeFolder({ "docs/a.md": "[B](b.md)\n", "docs/b.md": "B\n" });
  await runCli(["convert", "docs", "--to", "json", "--out", "trees"], { cwd });
  expect(listFiles(join(cwd, "trees"))).toEqual(["a.json", "b.json"]);
  await runCli(["convert", "trees", "--dialect", "json", "--to", "marque", "--out", "back"], { cwd });
  expect(readText(cwd, "back/a.mq")).toBe("[B](b.mq)\n");
});

test("--out keeps addresses that leave the folder leading to their files", async () => {
  const page = (up: string): string =>
    [
      `[Read](${up}/READ%20ME.md#top), ![logo](${up}/art/logo.png), [art](${up}/art/) and [more][r].`,
      "[In](b.md), [gone](../gone.md) and [URL](../other/) stay.",
      `::include[${up}/part.md]`,
      `[r]: ${up}/part.md\n`,
    ].join("\n\n");
  const cwd = makeFolder({
    ".git/HEAD": "",
    "READ ME.md": "",
    "part.md": "Part\n",
    "art/logo.png": "",
    "docs/a.md": page(".."),
    "docs/b.md": "",
  });
  for (const [out, up] of Object.entries({ beside: "..", "far/down": "../.." })) {
    const { stderr } = await runCli(["convert", "docs", "--to", "marquetry", "--out", out], { cwd });
    expect([stderr, readText(cwd, `${out}/a.md`)]).toEqual(["", page(up)]);
  }
});
