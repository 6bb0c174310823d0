import { expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import {
  corpusPath,
  describeWithCorpus,
  listFiles,
  makeFolder,
  readText,
  runCli,
} from "../../../test-support/index.ts";
import { preset } from "../src/index.ts";

const marquetry = createMarquetry([preset()]);
const NOTATION = /:::|::[a-z]+[[{]|^::$|\[![A-Za-z]+\]|(?:<|&lt;)\/?[A-Z][a-z]+[A-Za-z]*[\s>&]/m;
const withoutCode = (html: string): string => html.replace(/<(pre|code|script)\b.*?<\/\1>/gs, "");

describeWithCorpus("real pages", () => {
  test("Sourcey's site builds with no notation left as text", async () => {
    const out = makeFolder();
    const { status, stdout } = await runCli([
      "build",
      corpusPath("sourcey"),
      "--out",
      out,
      "--format",
      "json",
    ]);
    expect(status).toBe(0);
    // Its links lead to an API reference that Sourcey generates, and it has both an index and a README.
    expect(
      (JSON.parse(stdout) as { id: string }[]).filter(
        ({ id }) => !["link-broken", "readme-moved"].includes(id),
      ),
    ).toEqual([]);
    expect(readText(out, "directives/index.html")).toContain("mq-tabs");
    for (const page of listFiles(out, "**/*.html"))
      expect(withoutCode(readText(out, page))).not.toMatch(NOTATION);
  });

  test.each(["learn-markdown.md", "learn-rust.md"])("Lantern's deck %s renders", (name) => {
    const deck = marquetry.parse(readText(corpusPath("lantern/examples", name)), { dialect: "lantern" });
    const { output, diagnostics } = marquetry.render(deck, "html");
    expect([...deck.diagnostics, ...diagnostics]).toEqual([]);
    expect(output).toContain("<hr");
    expect(withoutCode(output)).not.toMatch(NOTATION);
  });

  test("plain Markdown means in auto what it means on GitHub, but for a heading's {#id}", () => {
    const pages = ["mdbook-rbe", "mdbook-guide"]
      .flatMap((book) =>
        listFiles(corpusPath(book), "**/*.md").map((path) => readText(corpusPath(book, path))),
      )
      .map((text) => text.replace(/^(#.*) \{#[\w-]+\}$/gm, "$1"));
    expect(pages.length).toBeGreaterThan(100);
    for (const text of pages) {
      const read = (dialect: string): unknown => meaningOf(marquetry.parse(text, { dialect }).tree);
      expect(read("auto")).toEqual(read("github"));
    }
  });
});
