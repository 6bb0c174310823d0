import { afterAll, expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, makeFolder, runCli, serveFolder } from "../../../test-support/index.ts";

const GUIDE = readFileSync(`${import.meta.dir}/fixtures/guide.md`, "utf8");
const withVideo = (address: string): string => GUIDE.replace("https://youtu.be/abc", address);
const servers = new Map<string, ReturnType<typeof serveFolder>>();
afterAll(() => Promise.all([...servers.values()].map((server) => server.stop())));

/** Served, because what `localStorage` keeps for a `file:` address is left to each browser. */
async function addressOf(source: string): Promise<string> {
  let server = servers.get(source);
  if (!server) {
    const { stdout } = await runCli(["render", `${makeFolder({ "a.md": source })}/a.md`, "--standalone"]);
    server = serveFolder(makeFolder({ "a.html": stdout, "b.html": stdout }));
    servers.set(source, server);
  }
  return `${server.url}a.html`;
}

/** A minute of 8-bit sound as a WAV file, which a video element plays without any codec. */
function minuteOfSound(): Buffer {
  const rate = 8000;
  const file = Buffer.alloc(44 + rate * 60, 128);
  file.write("RIFF....WAVEfmt ", 0);
  file.write("data", 36);
  const fields = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: rate, 28: rate, 32: 0x80001, 40: rate * 60 };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  return file;
}

const chosenTabs = (page: Page) => page.getByRole("tab", { selected: true }).allTextContents();
const openFolds = (page: Page) => page.locator("main details[open] > summary").allTextContents();
const fold = (page: Page, label: string) => page.locator("summary", { hasText: label });
const ticks = (page: Page) =>
  page.getByRole("checkbox").evaluateAll((boxes) => boxes.map((box) => box.matches(":checked")));

describeInBrowser("a guide", (session) => {
  async function open(source = GUIDE, options: BrowserContextOptions = {}, hash = ""): Promise<Page> {
    const page = await session.newPage(options);
    await page.goto((await addressOf(source)) + hash);
    return page;
  }

  test("tabs switch together, hold still under the pointer, and are remembered on other pages", async () => {
    const page = await open();
    // Chromium's own scroll anchoring would hide a fault that other browsers show.
    await page.addStyleTag({ content: "* { overflow-anchor: none }" });
    expect(await chosenTabs(page)).toEqual(["Linux", "Linux", "Four"]);
    const tab = page.getByRole("tab", { name: "macOS" }).last();
    await tab.scrollIntoViewIfNeeded();
    const before = await tab.boundingBox();
    await tab.click();
    expect(Math.abs(Number((await tab.boundingBox())?.y) - Number(before?.y))).toBeLessThan(1);
    expect(await page.getByText("Either way").isVisible()).toBe(true);
    await page.goto(page.url().replace("a.html", "b.html"));
    expect(await chosenTabs(page)).toEqual(["macOS", "macOS", "Four"]);
  });

  test("a link opens the tab or fold around its heading, each time it is followed", async () => {
    const page = await open(GUIDE, {}, "#beans");
    expect(await chosenTabs(page)).toEqual(["Linux", "macOS", "Four"]);
    for (let round = 0; round < 2; round++) {
      await page.getByRole("link", { name: "the fine print" }).click();
      await page.locator("#fine-print").waitFor();
      await fold(page, "Terms").click();
      expect(await openFolds(page)).not.toContain("Terms");
    }
  });

  test("folds and ticks are remembered for their page alone", async () => {
    const page = await open();
    for (const label of ["What you", "mirror.sh", "Mind the", "Hint"]) await fold(page, label).click();
    await page.getByText("The command printed").click();
    await page.getByRole("checkbox", { name: "The disk" }).click();
    await fold(page, "Terms").press("Enter");
    await fold(page, "Try it once").click();
    const stored = () => page.evaluate(() => ({ ...localStorage }));
    const saved = await stored();
    expect(Object.keys(saved)).toHaveLength(7);
    await page.reload();
    expect(await stored(), "the browser keeps its storage").toEqual(saved);
    expect(await openFolds(page)).toEqual(["mirror.sh", "Mind the slash", "Terms"]);
    await page.getByRole("link", { name: "Step 1" }).click();
    await page.getByText("dry run").waitFor();
    expect(await ticks(page)).toEqual([true, false]);
    await page.goto(page.url().replace("a.html", "b.html"));
    expect(await openFolds(page)).toEqual(["Try it once", "What you should see"]);
    expect(await ticks(page)).toEqual([false, true]);
  });

  test("everything works where storage is blocked", async () => {
    const page = await open();
    await page.addInitScript(() => {
      const refuse = (): never => {
        throw new Error("Storage is blocked");
      };
      Object.defineProperty(window, "localStorage", { get: refuse });
    });
    await page.reload();
    await page.getByRole("tab", { name: "macOS" }).first().click();
    await fold(page, "Terms").click();
    await page.getByText("The command printed").click();
    expect(await chosenTabs(page)).toEqual(["macOS", "macOS", "Four"]);
    expect(await openFolds(page)).toContain("Terms");
    expect(await ticks(page)).toEqual([true, true]);
    expect(session.errors).toEqual([]);
  });

  test("print shows every panel and fold", async () => {
    const page = await open();
    await page.emulateMedia({ media: "print" });
    expect(await page.locator(".mq-tab-label:visible").count()).toBe(12);
    expect(await page.locator("main").innerText()).toMatch(/\$HOME[\s\S]*Without it[\s\S]*Look closer/);
  });

  test.each([
    ["https://youtu.be/abc", "https://www.youtube-nocookie.com/embed/abc?autoplay=1&start=45"],
    ["https://vimeo.com/12", "https://player.vimeo.com/video/12?dnt=1&autoplay=1#t=45s"],
  ])("a timestamp seeks %s, and leaves its step open", async (video, sought) => {
    const page = await open(withVideo(video));
    await page.getByRole("link", { name: "Play the video from 0:45" }).click();
    expect(await page.locator(".mq-guide-video iframe").getAttribute("src")).toBe(sought);
    expect(await openFolds(page)).toContain("Try it once");
  });

  test("in a site, a timestamp seeks a file beside the page, and steps are in the outline", async () => {
    const site = makeFolder({ "index.md": "# Home", "how/mirror.md": withVideo("talk.wav") });
    writeFileSync(`${site}/how/talk.wav`, minuteOfSound());
    expect((await runCli(["build", site])).stderr).not.toContain("talk.wav");
    const page = await session.newPage();
    await page.goto(pathToFileURL(`${site}/dist/how/mirror/index.html`).href);
    expect(await page.locator("h1").allTextContents()).toEqual(["Mirror a folder nightly"]);
    expect(await page.locator(".mq-summary-link").allTextContents()).toEqual([
      "Try it once",
      expect.stringContaining("Schedule it"),
    ]);
    await page.getByRole("link", { name: "Play the video from 0:45" }).click();
    await page.waitForFunction(() => Number(document.querySelector("video")?.played.length) > 0);
    expect(await page.locator("video").evaluate((video: HTMLVideoElement) => video.played.start(0))).toBe(45);
  });

  test("without JavaScript a timestamp is a link to the video", async () => {
    const page = await open(GUIDE, { javaScriptEnabled: false });
    const link = page.getByRole("link", { name: "Play the video from 1:15:00" });
    expect(await link.getAttribute("href")).toBe("https://www.youtube.com/watch?v=abc&t=4500s");
  });

  test.each(["light", "dark"] as const)(
    "axe finds nothing in %s, with each colour chosen",
    async (scheme) => {
      const page = await open(GUIDE, { colorScheme: scheme, reducedMotion: "reduce" });
      await page.evaluate(() => {
        for (const details of document.querySelectorAll("details")) details.open = true;
        for (const tab of document.querySelectorAll(".mq-tabs-btn")) tab.classList.add("active");
      });
      expect(await accessibilityFaults(page)).toEqual([]);
    },
  );
});
