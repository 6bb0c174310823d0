import { afterAll, beforeAll, expect, test } from "bun:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { accessibilityFaults } from "../test-support/accessibility.ts";
import {
  describeInBrowser,
  makeFolder,
  runCli,
  type StaticServer,
  serveFolder,
} from "../test-support/index.ts";

const DESKTOP = { viewport: { width: 1400, height: 900 } };
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true };
const BASE = "/kiln/";
const PAGES = ["", "guide/firing/", "fr/", "fr/1.0/guide/cones/", "blog/", "blog/two/", "fr/blog/"];

async function buildHandbook(): Promise<string> {
  const out = makeFolder();
  const { status, stdout } = await runCli([
    "build",
    "examples/handbook",
    "--out",
    out,
    "--strict",
    "--format",
    "json",
  ]);
  expect([status, JSON.parse(stdout)]).toEqual([0, []]);
  return out;
}

test("the handbook builds with no findings", buildHandbook);

describeInBrowser("the handbook", (session) => {
  let server: StaticServer;

  beforeAll(async () => {
    server = serveFolder(await buildHandbook(), BASE);
  });
  afterAll(() => server?.stop());

  async function open(path: string, options: BrowserContextOptions = DESKTOP): Promise<Page> {
    const page = await session.newPage(options);
    await page.goto(server.url + path);
    return page;
  }

  async function follow(page: Page, within: string, name: string, path: string): Promise<void> {
    await page.locator(within).getByRole("link", { name }).first().click();
    await page.waitForURL(server.url + path);
  }

  async function pick(page: Page, kind: string, name: string, path: string): Promise<void> {
    await page.locator(`.mq-${kind}-picker summary:visible`).click();
    await follow(page, `.mq-${kind}-picker:visible`, name, path);
  }

  const notices = (page: Page) => page.locator(".mq-notice").allInnerTexts();

  test.each([true, false])("the pickers keep the page, with JavaScript %p", async (javaScriptEnabled) => {
    const page = await open("", { ...DESKTOP, javaScriptEnabled });
    await follow(page, "main", "Get started", "guide/start/");
    await follow(page, "main", "firing", "guide/firing/");
    expect(await notices(page)).toEqual([]);

    await pick(page, "language", "Français", "fr/guide/firing/");
    expect(await page.locator("html").getAttribute("lang")).toBe("fr");
    await pick(page, "version", "1.0", "fr/1.0/guide/firing/");
    expect(await page.locator("main").innerText()).toContain("Montez le bouton");
    await follow(page, ".mq-version-notice", "2.0", "fr/guide/firing/");

    await page.goBack();
    await follow(page, "main", "cône", "fr/1.0/guide/cones/");
    expect(await notices(page)).toEqual([
      expect.stringContaining("1.0"),
      expect.stringContaining("traduite"),
    ]);
    // The current version has no such page.
    await pick(page, "version", "2.0", "fr/");
    expect(session.errors).toEqual([]);
  });

  test("the header, footer and banner lead to the reader's language", async () => {
    const page = await open("fr/1.0/");
    await follow(page, ".mq-header", "Guide", "fr/guide/start/");
    await follow(page, "body > footer, .mq-footer", "Questions", "fr/faq/");
    await follow(page, ".mq-banner", "sortie", "fr/blog/two/");
  });

  test("a dismissed banner stays away", async () => {
    const page = await open("");
    await page.locator(".mq-banner button").click();
    await follow(page, ".mq-header", "Guide", "guide/start/");
    expect(await page.locator(".mq-banner").isVisible()).toBe(false);
  });

  test("the blog lists its posts, and announces a feed that has them, newest first", async () => {
    const page = await open("", { ...DESKTOP, javaScriptEnabled: false });
    await follow(page, ".mq-header", "Blog", "blog/");
    const href = await page.locator('link[type="application/rss+xml"]').first().getAttribute("href");
    const feed = await (await fetch(new URL(new URL(href ?? "", page.url()).pathname, server.url))).text();
    expect([...feed.matchAll(/<item>.*?<link>(.*?)<\/link>/gs)].map(([, link]) => link)).toEqual([
      "https://example.com/kiln/blog/two/",
      "https://example.com/kiln/blog/winter/",
    ]);
    await follow(page, "main", "Firing in winter", "blog/winter/");
  });

  test.each([
    ["wide and light", DESKTOP],
    ["narrow and dark", { ...PHONE, colorScheme: "dark" }],
  ])("axe finds nothing, %s", async (_name, options) => {
    const page = await session.newPage(options);
    for (const path of PAGES) {
      await page.goto(server.url + path);
      expect([path, await accessibilityFaults(page)]).toEqual([path, []]);
      expect(await page.evaluate("document.documentElement.scrollWidth <= innerWidth")).toBe(true);
    }
    expect(session.blocked).toEqual([]);
  });
});
