import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { isRefusal } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const asGuide = (document) => mq.render(document, "markdown", { dialect: "projectpublic" });
const HEAD = "---\ntitle: T\nsummary: S\ntags: a\ndifficulty: beginner\n---\n";
const TIGHT = `${HEAD}[step: Try | 0:45 | collapsible]\nA **dry run**.\n[terminal | collapsed "See"]\n$ ls\n[/terminal]\n[checkpoint:]\n- No error\n[/checkpoint]\n`;

test.each([readFileSync(`${import.meta.dir}/../../../examples/guide/guide.md`, "utf8"), TIGHT])(
  "a tidy guide comes back from JSON as the same text (%#)",
  (text) => {
    const document = mq.parse(text);
    const { output, diagnostics } = asGuide(
      mq.parse(mq.render(document, "json").output, { dialect: "json" }),
    );
    expect(output).toBe(text);
    expect(diagnostics).toEqual([]);
    expect(meaningOf(mq.parse(output).tree)).toEqual(meaningOf(document.tree));
  },
);

test("an ordinary page becomes a guide that the service accepts", () => {
  const page = [
    "---\ndescription: S\ntags: [Raspberry Pi, DNS]\ndifficulty: Beginner\ntime: 2 hours\n---\n# T\n\nIntro.\n",
    "## A | B\n\n1. Run\n\n   ```sh\n   ls\n   ```\n\n2. Look ![a cat](https://a.example/c.png)\n",
    "## C\n\n> [!CAUTION]\n> Hot.\n>\n> ```\n> x\n> ```\n\n::video[https://a.example/v.mp4]\n",
  ];
  const { output } = asGuide(mq.parse(page.join("\n"), { inlinePositions: true }));
  expect(output).toBe(
    [
      "---\ntags: raspberry-pi, dns\ndifficulty: beginner\ntime: 120\ntitle: T\nsummary: S\n---",
      "[step: A / B]\nIntro.\n\n1. Run\n\n[code:sh]\nls\n[/code]\n\n2. Look\n\n[image: https://a.example/c.png | a cat]\n",
      "[step: C]\n\n[callout:danger]\nHot.\n[/callout]\n\n[code]\nx\n[/code]\n\n[url: https://a.example/v.mp4]\n",
    ].join("\n"),
  );
  expect(mq.parse(output).diagnostics).toEqual([]);
});

test("a checkpoint's title is written above it", () => {
  const page = `${HEAD}[step: A]\n[checkpoint: Done?]\n- Yes\n[/checkpoint]\n`;
  const { output } = asGuide(mq.parse(page, { dialect: "auto" }));
  expect(output).toBe(`${HEAD}[step: A]\nDone?\n\n[checkpoint:]\n- Yes\n[/checkpoint]\n`);
});

test.each(["```\n[/code]\n```", "![a](a.png)"])("%j is something to refuse", (body) => {
  expect(asGuide(mq.parse(`${HEAD}${body}\n`)).diagnostics.filter(isRefusal)).toMatchObject([{ line: 7 }]);
});
