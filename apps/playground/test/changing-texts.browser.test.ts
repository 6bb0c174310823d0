import { describe, expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { describeInBrowser } from "../../../test-support/index.ts";
import { choose, linkTo, paste, preview, servePlayground, settled, source, view } from "./page.ts";

const CHOICES =
  "::::tabs\n:::tab[Oak]\nHard\n:::\n:::tab[Ash]\nPale\n:::\n::::\n\n:::details[More]\nWax\n:::\n";
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function chooseInPreview(page) {
  await preview(page).getByRole("tab", { name: "Ash" }).click();
  await preview(page).locator("summary").click();
}

async function choices(page) {
  await settled(page);
  const tab = await preview(page).getByRole("tab", { selected: true }).innerText();
  return `${tab}, ${(await preview(page).getByText("Wax").isVisible()) ? "open" : "closed"}`;
}

async function reading(page) {
  await settled(page);
  const [firstLine] = (await source(page).innerText()).split("\n");
  return `${await page.getByLabel("Read as").inputValue()}: ${firstLine}`;
}

/** Keeps the worker's questions back, as a slow machine would, until the returned function is called. */
async function holdWorker(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (question) {
      Worker.prototype.postMessage = postMessage;
      window.release = (breaks) => this.postMessage(breaks ? null : question);
    };
  });
  return ({ breaks = false } = {}) => page.evaluate((value) => window.release(value), breaks);
}

describeInBrowser("the playground, as its text changes", (session) => {
  const { open } = servePlayground(session);

  describe("tabs and folds", () => {
    test("stay as chosen through typing, and start afresh in another text", async () => {
      const page = await open(await linkTo({ text: `Text\n\n${CHOICES}` }));
      await chooseInPreview(page);
      await source(page).press("x");
      expect(await choices(page)).toBe("Ash, open");
      await paste(page, `Pasted\n\n${CHOICES}`);
      expect(await choices(page)).toBe("Oak, closed");

      await chooseInPreview(page);
      await page.goto(new URL(await linkTo({ text: `Linked\n\n${CHOICES}` }), page.url()).href);
      await preview(page).getByText("Linked").waitFor();
      expect(await choices(page)).toBe("Oak, closed");
      await chooseInPreview(page);
      expect(await page.evaluate(() => localStorage.length)).toBe(0);
    });

    test("follow the text when it says how they start", async () => {
      const page = await open(await linkTo({ text: CHOICES }));
      await chooseInPreview(page);
      await preview(page).locator("summary").click();
      await page.locator("#source .cm-line", { hasText: "details" }).click();
      await page.keyboard.insertText("{open}");
      await page.locator("#source .cm-line", { hasText: "{open}" }).waitFor();
      expect(await choices(page)).toEndWith("open");
    });
  });

  describe("while the result is out of date", () => {
    test("Copy and Edit this wait for the new one", async () => {
      const page = await open(await linkTo({ text: "Oak", view: "convert" }), CLIPBOARD);
      let release = await holdWorker(page);
      await source(page).press("x");
      await page.getByRole("button", { name: "Copy", exact: true }).click();
      await release();
      await page.getByText("Copied the result.").waitFor();
      expect((await page.evaluate(() => navigator.clipboard.readText())).trim()).toBe("xOak");

      release = await holdWorker(page);
      await source(page).press("y");
      await page.getByRole("button", { name: "Edit this" }).click();
      await release();
      expect(await reading(page)).toBe("gfm: xyOak");
    });

    test("after a failure nothing is copied, and the warning stays until a text is read", async () => {
      const page = await open(await linkTo({ text: "Oak", view: "html" }), CLIPBOARD);
      await page.evaluate(() => navigator.clipboard.writeText("Mine"));
      const before = page.url();
      const release = await holdWorker(page);
      await source(page).press("x");
      await release({ breaks: true });
      await page.waitForURL((url) => url.href !== before);
      await settled(page);
      expect(await page.getByRole("status").innerText()).toContain("out of date");
      await page.getByRole("button", { name: "Copy", exact: true }).click();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Mine");
      await source(page).press("y");
      await settled(page);
      expect(await page.locator("#notice").textContent()).toBe("");
    });
  });

  describe("the list of problems", () => {
    test("names the dialect that a notation needs, and says once why a file is not included", async () => {
      const page = await open(await linkTo({ text: 'Oak\n\n--8<-- "ash.md"\n' }));
      const problems = () => page.locator("#problems li").allInnerTexts();
      expect(await problems()).toEqual([expect.stringMatching(/3:1.*Choose mkdocs/s)]);
      await choose(page, "Read as", "mkdocs");
      expect(await problems()).toEqual([expect.stringMatching(/ash\.md.*playground has no other files/s)]);
    });
  });

  describe("Undo and Back", () => {
    test("Undo and Redo take the dialect along, wherever the focus is", async () => {
      const page = await open(await linkTo({ text: "Mine", dialect: "obsidian" }));
      await page.getByLabel("Sample").focus();
      await choose(page, "Sample", "mkdocs");
      await page.keyboard.press("ControlOrMeta+z");
      expect(await reading(page)).toBe("obsidian: Mine");
      await source(page).press("ControlOrMeta+Shift+Z");
      expect(await reading(page)).toBe("mkdocs: # Press a panel");

      await view(page, "Convert");
      await page.getByRole("button", { name: "Edit this" }).click();
      await page.keyboard.press("ControlOrMeta+z");
      expect(await reading(page)).toBe("mkdocs: # Press a panel");
      expect(await page.getByLabel("To", { exact: true }).inputValue()).toBe("gfm");
    });

    test("Back and Forward keep the last key, and each text's own Undo", async () => {
      const page = await open(await linkTo({ text: "Mine" }));
      await source(page).press("x");
      const entries = await page.evaluate("history.length");
      await choose(page, "Sample", "mkdocs");
      await page.waitForFunction((count) => history.length > count, entries);
      await source(page).press("y");
      await page.goBack();
      expect(await reading(page)).toBe("auto: xMine");
      await source(page).press("ControlOrMeta+z");
      expect(await reading(page)).toBe("auto: Mine");
      await page.goForward();
      expect(await reading(page)).toBe("mkdocs: y# Press a panel");
    });

    test("Back returns to a text that is too long for a link", async () => {
      const page = await open();
      await paste(page, `Long\n\n${randomBytes(60_000).toString("hex").replace(/.{60}/g, "$&\n")}`);
      await choose(page, "Sample", "mkdocs");
      await page.waitForURL(/#v1:/);
      await page.goBack();
      await settled(page);
      expect(await preview(page).locator("p").first().innerText()).toBe("Long");
      await page.getByText("too long for a link").waitFor();
    });
  });
});
