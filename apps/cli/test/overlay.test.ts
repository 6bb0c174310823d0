import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const MKDOCS = {
  "mkdocs.yml": "site_name: Kiln\n",
  "docs/index.md": "Hi\n",
  "docs/a.md": ":::tip\nHot.\n:::\n",
};

async function build(toml, files = MKDOCS) {
  const cwd = makeFolder({ ...files, "marquetry.toml": toml });
  const result = await runCli(["build", "--strict", "--no-search"], { cwd });
  return { ...result, out: join(cwd, "dist") };
}

test("`source` decides, whatever else the folder holds", async () => {
  const files = { ...MKDOCS, "pages/b.md": "B\n", "book.toml": "" };
  const { status, stderr, out } = await build(
    'source = "mkdocs"\ndialect = "marquetry"\nwidth = "wide"\n',
    files,
  );
  expect([status, stderr]).toEqual([0, ""]);
  expect(readText(out, "a/index.html")).toContain("mq-callout");
  const native = await build('source = "marquetry"\ndialect = "marquetry"\n');
  expect(listFiles(native.out)).not.toContain("a/index.html");
});

test("a lone `dialect` is an overlay too, and the native addresses redirect", async () => {
  const { status, stderr, out } = await build('dialect = "marquetry"\n');
  expect([status, stderr]).toEqual([0, expect.stringContaining('source = "marquetry"')]);
  expect(readText(out, "a/index.html")).toContain("mq-callout");
  expect(readText(out, "docs/a/index.html")).toContain("refresh");
});

test("an unknown `source` is a warning at its line", async () => {
  expect((await build('title = "K"\nsource = "docs"\n')).stderr).toContain(
    "marquetry.toml:2:1: warning: `source`",
  );
});

test("a key that is given twice is noted, and the last counts", async () => {
  const toml =
    'title = "One"\nTitle = "Two"\ntitle = "Three"\n[redirects]\n"/x/" = "a.md"\n"/x/" = "/"\n"/X2/" = "/"\n';
  const { status, stderr, out } = await build(toml, { "index.md": "Hi\n", "a.md": "A\n" });
  expect([status, stderr.match(/\d+(?=:1: info: .* is given again)/g)]).toEqual([0, ["1", "2", "5"]]);
  expect(readText(out, "index.html")).toContain("Three");
});
