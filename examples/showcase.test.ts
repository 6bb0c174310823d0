import { afterAll, afterEach, beforeAll, expect, test } from "bun:test";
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
const BASE = "/manual/";
const EMBEDDED = ["www.youtube-nocookie.com", "example.com"];
const PAGES = [
  "",
  "get-started/",
  "writing/markdown/",
  "writing/callouts/",
  "writing/tabs-and-steps/",
  "writing/code-and-math/",
  "writing/layout/",
  "writing/mixed/",
  "components/content/",
  "components/layout/",
  "components/media/",
  "components/inline/",
  "site/folders/",
];

async function buildShowcase(): Promise<string> {
  const out = makeFolder();
  const { status, stdout } = await runCli([
    ...["build", "examples/showcase", "--out", out, "--base", BASE],
    ...["--strict", "--format", "json"],
  ]);
  expect(JSON.parse(stdout)).toEqual([]);
  expect(status).toBe(0);
  return out;
}

test("the showcase builds with no warnings", buildShowcase);

describeInBrowser("the showcase", (session) => {
  let server: StaticServer;
  const missing: string[] = [];

  beforeAll(async () => {
    server = serveFolder(await buildShowcase(), BASE);
  });
  afterAll(() => server?.stop());

  async function open(path: string, options: BrowserContextOptions = DESKTOP): Promise<Page> {
    const page = await session.newPage(options);
    page.on("response", (response) => {
      if (response.status() >= 400 && response.url().startsWith(server.url)) missing.push(response.url());
    });
    await page.goto(server.url + path);
    return page;
  }

  afterEach(() => expect(missing.splice(0)).toEqual([]));

  test("next leads through every page, and previous leads back", async () => {
    const page = await open("");
    for (const path of PAGES.slice(1)) {
      await page.locator("a[rel=next]").click();
      await page.waitForURL(server.url + path);
      expect(await page.locator("main h1").count()).toBe(1);
    }
    expect(await page.locator("a[rel=next]").count()).toBe(0);
    await page.locator("a[rel=prev]").click();
    await page.waitForURL(`${server.url}components/inline/`);
    expect(session.errors).toEqual([]);
    expect(session.blocked.filter((url) => !EMBEDDED.includes(new URL(url).hostname))).toEqual([]);
  });

  test("buttons, cards and the navigation lead to their pages", async () => {
    const page = await open("");
    await page.locator("main").getByRole("link", { name: "Get started" }).click();
    await page.waitForURL(`${server.url}get-started/`);
    await page.locator(".mq-nav-brand").click();
    await page.getByRole("link", { name: "Checked links" }).click();
    await page.waitForURL(`${server.url}site/folders/`);

    const navigation = page.getByRole("navigation", { name: "Site" });
    await navigation.getByRole("link", { name: "Callouts" }).click();
    await page.waitForURL(`${server.url}writing/callouts/`);
    expect(await navigation.locator("[aria-current=page]").innerText()).toBe("Callouts");
  });

  test("the outline lists the headings and scrolls to them", async () => {
    const page = await open("writing/layout/", { ...DESKTOP, reducedMotion: "reduce" });
    const links = page.getByRole("navigation", { name: "On this page" }).getByRole("link");
    expect(await links.allInnerTexts()).toEqual(["Cards", "Figures", "Buttons"]);
    await links.last().click();
    await page.waitForURL(/#buttons$/);
    await page.waitForFunction(() => scrollY > 0);
    expect((await page.locator("#buttons").boundingBox())?.y).toBeLessThan(DESKTOP.viewport.height);
  });

  test("tabs switch by pointer and by keyboard", async () => {
    const page = await open("writing/tabs-and-steps/");
    const panel = page.getByRole("tabpanel");
    expect(await panel.innerText()).toContain("Score along");
    await page.getByRole("tab", { name: "Fret saw" }).click();
    expect(await panel.innerText()).toContain("Stack two veneers");
    await page.keyboard.press("ArrowLeft");
    expect(await panel.innerText()).toContain("Score along");
  });

  test("without JavaScript, every tab can be read", async () => {
    const page = await open("writing/tabs-and-steps/", { ...DESKTOP, javaScriptEnabled: false });
    const text = await page.locator(".mq-tabs").innerText();
    expect(text).toContain("Score along");
    expect(text).toContain("Stack two veneers");
  });

  test("a demo shows its source, and a folded callout opens", async () => {
    const page = await open("writing/callouts/");
    const demo = page.locator(".mq-demo", { hasText: "Which glue" });
    expect(await demo.innerText()).not.toContain("Hide glue");
    await demo.locator("summary").click();
    expect(await demo.innerText()).toContain("Hide glue");
    await demo.getByText("Source", { exact: true }).click();
    expect(await demo.innerText()).toContain("> [!question]- Which glue");
  });

  test("the copy button copies the code", async () => {
    const page = await open("get-started/", {
      ...DESKTOP,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const block = page.locator(".mq-code-block", { hasText: "marquetry build" });
    await block.getByRole("button", { name: "Copy" }).click();
    await block.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("bun run marquetry build my-docs");
  });

  test.each(PAGES)("axe finds nothing on /%s, light or dark", async (path) => {
    const page = await open(path, { ...DESKTOP, reducedMotion: "reduce" });
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      expect(await accessibilityFaults(page), colorScheme).toEqual([]);
    }
  });

  test("on a phone, the menu holds the navigation and no page scrolls sideways", async () => {
    const page = await open("", PHONE);
    const link = page.getByRole("navigation", { name: "Site" }).getByRole("link", { name: "Markdown" });
    expect(await link.isVisible()).toBe(false);
    await page.getByLabel("Menu").tap();
    await link.tap();
    await page.waitForURL(`${server.url}writing/markdown/`);

    for (const path of PAGES) {
      await page.goto(server.url + path);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect({ path, width }).toEqual({ path, width: PHONE.viewport.width });
    }
  });
});
