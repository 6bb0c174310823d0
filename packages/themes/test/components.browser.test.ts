import { expect, test } from "bun:test";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { describeInBrowser, makeFolder, runCli } from "../../../test-support/index.ts";

const PAGE = `${import.meta.dir}/fixtures/components.mq`;

describeInBrowser("components", (session) => {
  async function open(options: BrowserContextOptions = {}, hash = ""): Promise<Page> {
    const { stdout } = await runCli(["render", PAGE, "--standalone"]);
    const page = await session.newPage(options);
    await page.goto(pathToFileURL(`${makeFolder({ "page.html": stdout })}/page.html`).href + hash);
    return page;
  }

  test("arrow keys move through tabs, and wrap round", async () => {
    const page = await open();
    await page.getByRole("tab", { name: "First" }).press("ArrowLeft");
    expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Second");
    expect(await page.getByRole("tabpanel").allInnerTexts()).toEqual(["Deep heading"]);
    await page.keyboard.press("ArrowRight");
    expect(await page.getByRole("tabpanel").allInnerTexts()).toEqual(["One"]);
  });

  test("a link to a heading in a closed tab opens it", async () => {
    const page = await open({}, "#deep-heading");
    expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Second");
  });

  test("without JavaScript every tab shows, a demo switches and no copy button is offered", async () => {
    const page = await open({ javaScriptEnabled: false });
    expect(await page.locator(".mq-tab-panel:visible").count()).toBe(2);
    await page.getByRole("radio", { name: "Source" }).click();
    expect(await page.locator(".mq-demo-panel:visible").innerText()).toContain("**Bold**");
    expect(await page.getByRole("button").count()).toBe(0);
  });

  test("the copy button copies the code without its last line break", async () => {
    const page = await open({ permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("echo one\necho two");
  });

  test("a Mac shows its own key symbols", async () => {
    const page = await open({ userAgent: "Mozilla/5.0 (Macintosh)" });
    expect(await page.locator("kbd").allTextContents()).toEqual(["⌘", "K"]);
  });
});
