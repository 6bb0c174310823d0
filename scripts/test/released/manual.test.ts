import { describe, expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { examplesOf, runExample, typeErrorsOf } from "../../../test-support/examples.ts";
import { allowSlowTests, makeFolder, readText, runCli } from "../../../test-support/index.ts";
import { contentOf } from "../../freeze/page-content.ts";
import { lostFrom, RELEASES } from "./releases.ts";

allowSlowTests();

const treeOf = (text) => createMarquetry().parse(text, { dialect: "gfm" }).tree;

describe.each(RELEASES)("the manual of $version", ({ text }) => {
  const programs = examplesOf(treeOf(text("manual/library.md")));
  const blocks = treeOf(text("manual/plugins.md")).children.filter(({ type }) => type === "code");
  const block = (lang, start = "") =>
    blocks.find((one) => one.lang === lang && one.value.startsWith(start)).value;
  const listings = Object.fromEntries(
    blocks.filter(({ value }) => value.startsWith("// ")).map(({ value }) => [/\S+$/m.exec(value)[0], value]),
  );
  const terminal = block("ts", "terminal:");
  const site = (page) =>
    makeFolder({
      ...listings,
      "note-card.ts": listings["note-card.ts"].replace("draw: {", `$& ${terminal}`),
      "marquetry.toml": block("toml").replace("]", ', "./shout.ts"]'),
      "shortcodes/offer.html": block("html"),
      "pages/index.md": page,
    });

  test.each(programs)("the library example at line $line prints what it did", async (example) => {
    const { status, output } = await runExample(example);
    expect(status, output).toBe(0);
    expect(lostFrom(contentOf(example.output), contentOf(output))).toEqual([]);
  });

  test("its examples pass the type checker", async () => {
    const files = Object.fromEntries(programs.map(({ line, code }) => [`${line}.mjs`, code]));
    expect(await typeErrorsOf({ ...files, "shout.mts": listings["shout.ts"] })).toBe("");
  });

  test("its components, syntax, transform, directive and shortcode build a page", async () => {
    const cwd = site(`# Home\n\n${block("md")}\n
%% Ending\nUse $VERSION, :shout[please]\n%%\n
:::pull-quote[Anon]\nShort\n:::\n
[= offer "Half price" until=May =]On **all** tools.[= /offer =]\n`);
    const { status, stderr } = await runCli(["build", "--strict", "--no-search"], { cwd });
    expect(status, stderr).toBe(0);
    const html = readText(cwd, "dist/index.html");
    const wordsIn = (element) => contentOf(html, element).words;
    // These elements are the plugins' own.
    expect(html.match(/<aside[^>]* class="note-card"/g)).toHaveLength(4);
    expect(wordsIn("cite")).toBe("Support Support Support");
    expect(wordsIn("details")).toContain("Ending Use 2 4 please");
    expect(html).toContain("<strong>please!</strong>");
    expect(wordsIn("figure")).toBe("Short Anon");
    expect(wordsIn("aside")).toContain("Half price until May On all tools");
  });

  test("its renderer, terminal drawing and rule work", async () => {
    const cwd = site("# Home\n\n:::note-card[Clamps]\nSee [this](http://example.com/a) first\n:::\n");
    const run = (command, ...flags) => runCli([command, "pages/index.md", ...flags], { cwd });
    expect((await run("render", "--to", "words")).stdout).toBe("3\n");
    expect((await run("view")).stdout).toMatch(/─ Clamps ─/);
    expect((await run("check")).stderr).toContain("[link-insecure]");
    await run("check", "--fix");
    expect(readText(cwd, "pages/index.md")).toContain("(https://example.com/a)");
  });
});
