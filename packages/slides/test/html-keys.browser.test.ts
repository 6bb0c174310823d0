import { expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser } from "../../../test-support/index.ts";
import { open } from "./deck-page.ts";

const CONTROLS = `## Controls

::::tabs
:::tab[Oak]
Hard
:::
:::tab[Ash]
Pale
:::
::::

:::details[More]
Wax
:::

[Last](#12)

<video controls height="60"></video>
`;
const DECK = ["# One", CONTROLS, ...Array.from({ length: 10 }, (_, n) => `## Slide ${n + 3}`)].join(
  "\n\n---\n",
);

async function placeAfter(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  return page.getByRole("status").innerText();
}

describeInBrowser("the keys of a deck as a page", (browser) => {
  test("Enter moves on, and after a number goes to that slide", async () => {
    const page = await open(await browser.newPage(), DECK);
    expect(await placeAfter(page, "Enter", "l")).toBe("Slide 3 / 12");
    expect(await placeAfter(page, "Backspace", "h")).toBe("Slide 1 / 12");
    expect(await placeAfter(page, "1", "9", "Backspace", "1")).toBe("Go to slide 11");
    expect(await placeAfter(page, "Enter")).toBe("Slide 11 / 12");
    expect(await placeAfter(page, "4", "Shift+G")).toBe("Slide 4 / 12");
    expect(await placeAfter(page, "9", "Escape", "Enter")).toBe("Slide 5 / 12");
    expect(await placeAfter(page, "4", "0", "Enter")).toBe("There is no slide 40: the last is 12");
    expect(page.url()).toEndWith("#5");
  });

  test("? lists the keys, and the key that closes the list moves nothing", async () => {
    const page = await open(await browser.newPage({ reducedMotion: "reduce" }), DECK, "#3");
    for (const key of ["?", "Escape", "Space", "Enter", "ArrowRight"]) {
      await page.keyboard.press("?");
      expect(await page.getByRole("dialog").allInnerTexts()).toEqual([expect.stringContaining("Last slide")]);
      expect(await placeAfter(page, key)).toBe("Slide 3 / 12");
      expect(await page.getByRole("dialog").count()).toBe(0);
    }
    await page.getByRole("button", { name: "Keys" }).click();
    expect(await accessibilityFaults(page, { within: "dialog" })).toEqual([]);
    await page.mouse.click(5, 5);
    expect(await placeAfter(page, "Space")).toBe("Slide 4 / 12");
  });

  test.each(["Space", "Enter", "ArrowRight"])("%s moves on after a click on any control", async (key) => {
    const page = await open(await browser.newPage(), DECK, "#3");
    await page.getByRole("button", { name: "Previous" }).click();
    expect(await placeAfter(page, key)).toBe("Slide 3 / 12");
    for (const control of ["role=tab[name='Ash']", "summary"]) {
      await page.keyboard.press("ArrowLeft");
      await page.click(control);
      expect(await placeAfter(page, key)).toBe("Slide 3 / 12");
    }
  });

  test("a control that the keyboard reached keeps its own keys", async () => {
    const page = await open(await browser.newPage(), DECK, "#2");
    await page.focus("summary");
    expect(await placeAfter(page, "Space", "Enter", "Space")).toBe("Slide 2 / 12");
    expect(await page.isVisible("text=Wax")).toBe(true);
    await placeAfter(page, "Tab", "Enter");
    await page.waitForSelector("#slide-12");
    await page.getByRole("button", { name: "Previous" }).focus();
    expect(await placeAfter(page, "Space", "Enter")).toBe("Slide 10 / 12");
  });

  test("a video keeps Space, and a remote control still leaves it", async () => {
    const page = await open(await browser.newPage({ viewport: { width: 1000, height: 1200 } }), DECK, "#2");
    await page.focus("video");
    expect(await placeAfter(page, "Space")).toBe("Slide 2 / 12");
    expect(await placeAfter(page, "PageDown")).toBe("Slide 3 / 12");
  });
});
