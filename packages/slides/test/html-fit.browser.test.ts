import { expect, test } from "bun:test";
import { describeInBrowser } from "../../../test-support/index.ts";
import { open, sheetsOf } from "./deck-page.ts";

const series = (count, each) => Array.from({ length: count }, (_, index) => each(index));
const row = (count, each) => `| ${series(count, each).join(" | ")} |\n`;
const table = (count) =>
  row(count, (n) => `Thickness${n}`) + row(count, () => "---") + row(count, (n) => `${n}.125`);
const sum = (count) => series(count, (n) => `a_{${n}} x^{${n}}`).join(" + ");

const WIDE = {
  table: table(12),
  "table too wide for the smallest type": table(60),
  "raw table": `<table><tr>${series(16, (n) => `<td>Thickness${n}</td>`).join("")}</tr></table>`,
  formula: `$$\n${sum(24)}\n$$`,
  "formula too wide for the smallest type": `$$\n${sum(120)}\n$$`,
  "numbered formula": `$$\n${sum(24)} \\tag{1}\n$$`,
  "formula in a line": `So $\\left(${sum(24)}\\right)$ holds.`,
  "table in a callout": `:::note\n${table(12)}:::`,
  "table on a tall slide": `${table(12)}\n${"- Row\n".repeat(12)}`,
};
const deckOf = (slides) =>
  Object.entries(slides)
    .map(([name, text]) => `## ${name}\n\n${text}\n`)
    .join("\n---\n");

/** Runs in the page: the titles of the slides on which a cell or a symbol lies outside its box or its slide. */
function cutSlides() {
  const isCut = (part) =>
    [part.closest("div, p, section"), part.closest(".mq-slide")].some((box) => {
      const [inner, outer] = [part.getBoundingClientRect(), box.getBoundingClientRect()];
      return inner.width > 0 && (inner.right > outer.right + 1 || inner.left < outer.left - 1);
    });
  return [...document.querySelectorAll(".mq-slide")]
    .filter((slide) => [...slide.querySelectorAll("th, td, mi, mn")].some(isCut))
    .map((slide) => slide.querySelector("h2").textContent);
}

describeInBrowser("what is too large for its slide", (browser) => {
  test.each([
    [1280, 720],
    [1024, 768],
  ])("wide tables and formulas are whole in a window of %d by %d", async (width, height) => {
    const page = await open(await browser.newPage({ viewport: { width, height } }), deckOf(WIDE));
    const cut = [];
    for (const _ of Object.keys(WIDE)) {
      await page.evaluate("document.fonts.ready");
      cut.push(...(await page.evaluate(cutSlides)));
      await page.keyboard.press("ArrowRight");
    }
    expect(cut).toEqual([]);
  });

  test("a table in a tab is whole once the tab is chosen", async () => {
    const tabs = `::::tabs\n:::tab[One]\nText\n:::\n:::tab[Two]\n${table(12)}:::\n::::`;
    const page = await open(await browser.newPage(), deckOf({ tabs }));
    await page.getByRole("tab", { name: "Two" }).click();
    expect(await page.isVisible("table")).toBe(true);
    expect(await page.evaluate(cutSlides)).toEqual([]);
  });

  test("what fits keeps its size", async () => {
    const text = `$f$, $a\\rlap{overhang}$ and $\\vec{v}$\n\n$$\nx = 1 \\tag{1}\n$$\n\n${table(3)}`;
    const page = await open(await browser.newPage(), text);
    await page.evaluate("document.fonts.ready");
    const zooms = await page.$$eval("math, table", (all) => all.map((one) => one.currentCSSZoom));
    expect(zooms).toEqual([1, 1, 1, 1, 1]);
  });

  test("on a phone, a wide table keeps its size and scrolls", async () => {
    const text = `${table(12)}\n${WIDE["formula in a line"]}`;
    const page = await open(await browser.newPage({ viewport: { width: 360, height: 640 } }), text);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    expect(await page.$eval("th", (cell) => cell.currentCSSZoom)).toBe(1);
    await page.locator("th").last().scrollIntoViewIfNeeded();
    expect(await page.$eval(".mq-table-wrap", (box) => box.scrollLeft)).toBeGreaterThan(0);
  });

  test("wide tables and formulas are whole on paper", async () => {
    const page = await open(await browser.newPage(), deckOf(WIDE));
    expect(await sheetsOf(page)).toHaveLength(Object.keys(WIDE).length);
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    await page.emulateMedia({ media: "print" });
    expect(await page.evaluate(cutSlides)).toEqual([]);
  });

  test("a slide with a video or a frame fits the window, and prints on one sheet", async () => {
    const player = "::video[https://www.youtube.com/watch?v=abcdefghijk]";
    const slides = {
      player,
      "two players and text": `Before\n\n${player}\n\n${player}\n\nAfter`,
      file: '<video class="mq-video" controls poster="art/a%20b.png" style="aspect-ratio: 9/16"></video>',
      "raw video": '<video controls style="width: 100%; aspect-ratio: 4/3"></video>',
      drawing: '<svg viewBox="0 0 10 10"><circle cx="5" cy="5" r="5"/></svg>',
      frame: "::iframe[https://example.com/]{height=900}",
    };
    const page = await open(await browser.newPage(), deckOf(slides));
    // Chromium may fail to print while a blocked frame turns into its error page.
    await page.$$eval("iframe", (frames) => frames.map((frame) => frame.setAttribute("srcdoc", "")));
    expect(await sheetsOf(page)).toHaveLength(Object.keys(slides).length);
    expect(await page.evaluate("document.documentElement.scrollHeight - innerHeight")).toBe(0);
  });
});
