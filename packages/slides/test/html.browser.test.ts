import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { THEMES } from "@marquetry/render-terminal";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { corpusPath, describeInBrowser, describeWithCorpus } from "../../../test-support/index.ts";
import { parseDeck } from "../src/deck/deck.ts";
import { themeTokens } from "../src/html/theme-tokens.ts";
import { exported, mq, open, sheetsOf, shown } from "./deck-page.ts";

const DECK = `---
author: Ada <b>
---
# Opening

See [the end](#the-end).[^a]

:::notes
Whispered
:::
<!-- also whispered -->

---
## Steps

1. One
<!-- stop -->
1. Two

<!-- stop -->

Three <!-- stop --> four

---
## Tall

${Array.from({ length: 40 }, (_, row) => `- Row ${row}`).join("\n")}

::::tabs
:::tab[Shown]
One
:::
:::tab[Only on paper]
${"Two\n\n".repeat(8)}:::
::::

---
## The end

![Red](<art/a b.png>) <img alt="Raw" src="art/a%20b.png"> **bold** *slanted* \`code\`[^a]

> [!WARNING]
> Mind \`this\` [link](#opening).

\`\`\`js
const a = f("text", 1); // comment
\`\`\`

[^a]: A footnote.
`;

test("notes and comments are not in the page", async () => {
  const { html, diagnostics } = await exported(DECK);
  expect(html).not.toMatch(/whispered/i);
  expect(diagnostics).toEqual([]);
});

test("an image that cannot be inlined is reported at its line", async () => {
  const { html, diagnostics } = await exported(
    "![a](gone.png)\n\n![b](secret.txt)\n\n![c](http://127.0.0.1/c.png)",
  );
  expect(diagnostics.map(({ id, line }) => `${id} ${line}`)).toEqual([
    "image-missing 1",
    "image-missing 3",
    "image-remote 5",
  ]);
  expect(html).not.toContain(btoa("private"));
});

describeInBrowser("a deck as a page", (browser) => {
  test("keys go through stops and slides, and the address follows", async () => {
    const page = await open(await browser.newPage(), DECK);
    const seen: string[] = [];
    for (const key of ["ArrowRight", "Space", "ArrowRight", "ArrowRight", "ArrowLeft"]) {
      await page.keyboard.press(key);
      seen.push(`${await page.evaluate("location.hash")} ${await shown(page)}`);
    }
    expect(seen).toEqual([
      "#2 Steps One",
      "#2.1 Steps One Two",
      "#2.2 Steps One Two Three",
      "#2.3 Steps One Two Three four",
      "#2.2 Steps One Two Three",
    ]);
    await page.reload();
    expect(await shown(page)).toBe("Steps One Two Three");
    expect(await page.innerText(".mq-deck-bar")).toMatch(/Ada <b>.*Slide 2 \/ 4/s);

    await page.keyboard.press("Home");
    await page.click("text=the end");
    await page.waitForSelector("#the-end");
    await page.click(".mq-current [data-footnote-ref]");
    expect(await page.locator(".mq-current :target").innerText()).toContain("A footnote.");
    expect(await page.$$eval("img", (images) => images.map((image) => image.naturalWidth))).toEqual([40, 40]);
    expect([...browser.blocked, ...browser.errors]).toEqual([]);
  });

  test("a tall slide scrolls before it is left, and prints on one sheet", async () => {
    const page = await open(await browser.newPage(), DECK, "#3");
    await page.keyboard.press("PageDown");
    await page.waitForFunction("scrollY > 0");
    expect(await shown(page)).toStartWith("Tall");
    expect(await sheetsOf(page)).toHaveLength(4);
    expect(await shown(page)).toStartWith("Tall");
  });

  test("axe finds nothing, and every theme can be read", async () => {
    const page = await open(await browser.newPage({ reducedMotion: "reduce" }), DECK);
    await page.evaluate("document.documentElement.classList.remove('mq-presenting')");
    expect(await accessibilityFaults(page)).toEqual([]);
    for (const theme of Object.values(THEMES)) {
      await page.addStyleTag({ content: themeTokens(theme) });
      const found = await accessibilityFaults(page, {
        within: ".mq-slide:last-of-type",
        runOnly: ["color-contrast"],
      });
      expect([theme.name, ...found]).toEqual([theme.name]);
    }
  });

  describeWithCorpus("Lantern's decks", () => {
    test.each(["learn-markdown.md", "learn-rust.md"])("%s prints a slide to a sheet", async (name) => {
      const text = readFileSync(corpusPath("lantern", "examples", name), "utf8");
      const page = await open(await browser.newPage(), text);
      expect(await sheetsOf(page)).toHaveLength(parseDeck(mq, text).slides.length);
      expect([...browser.blocked, ...browser.errors]).toEqual([]);
    });
  });
});
