import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  readText,
  runCli,
  writeFiles,
} from "../../../test-support/index.ts";
import { contentOf, pagesIn } from "../../freeze/page-content.ts";
import { lostFrom, RELEASES } from "./releases.ts";

allowSlowTests();

async function build(cwd, ...flags) {
  const { status, stderr } = await runCli(["build", "--strict", "--no-search", ...flags], { cwd });
  expect(status, stderr).toBe(0);
}

describe.each(RELEASES)("made by $version", ({ json, copy }) => {
  test.each(["new", "migrated"])("the %s site keeps its addresses, anchors and words", async (name) => {
    const site = copy(`sites/${name}`);
    await build(site);
    const today = pagesIn(join(site, "dist"));
    const frozen = json(`sites/${name}.json`);
    expect(Object.keys(today)).toEqual(expect.arrayContaining(Object.keys(frozen)));
    for (const [path, content] of Object.entries(frozen))
      expect(lostFrom(content, today[path]), path).toEqual([]);
    const { status, stderr } = await runCli(["check", "--strict"], { cwd: site });
    expect(status, stderr).toBe(0);
  });

  test("an output folder is known as ours: it is rebuilt, and only our stale files go", async () => {
    const site = copy("sites/new");
    const parent = makeFolder();
    const out = copy("output", join(parent, "public"));
    const stale = listFiles(out, "retired/*");
    expect(stale).toContain("retired/index.html");
    writeFiles(out, { "mine.html": "Mine" });
    writeFiles(site, { "pages/index.md": "# Rewritten\n" });
    await build(site, "--out", out);

    expect(contentOf(readText(out, "index.html")).words).toContain("Rewritten");
    expect(readText(out, "mine.html")).toBe("Mine");
    const fresh = makeFolder();
    await build(site, "--out", fresh);
    expect(listFiles(out)).toEqual([...listFiles(fresh), "mine.html"].sort());
    // Files that are ours need no copy kept aside.
    expect([...listFiles(parent, "**/index.html"), ...listFiles(site, "**/index.html")]).toEqual(
      listFiles(out, "**/index.html").map((path) => `public/${path}`),
    );
  });
});

test("a lost anchor or word is noticed, and new markup is not", () => {
  const frozen = contentOf('<h1 id="a">One</h1><p>two three</p>');
  expect(lostFrom(frozen, contentOf('<div id="a">One <i>new</i> two</div>three'))).toEqual([]);
  expect(lostFrom(frozen, contentOf('<h1 id="b">One</h1><p>three</p>'))).toEqual(["#a", "two three"]);
});
