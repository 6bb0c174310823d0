import { afterEach, expect, test } from "bun:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { describeInBrowser, makeFolder, serveFolder } from "../../../test-support/index.ts";
import { buildAssets, type NavItem, type PageView, renderPage } from "../src/index.ts";
import { builtInStyles } from "../src/kit.ts";
import { sampleView } from "./sample-view.ts";

const PHONE = { width: 375, height: 700 };
const DESKTOP = { width: 1400, height: 800 };

const SECTIONS = ["one", "two", "three"];
const LONG_PAGE: Partial<PageView> = {
  content: SECTIONS.map((id) => `<h2 id="${id}">${id}</h2><p style="height: 1500px">Text</p>`).join(""),
  outline: SECTIONS.map((id) => ({ depth: 2, id, text: id })),
};

describeInBrowser("the page shell", (session) => {
  let server: ReturnType<typeof serveFolder> | undefined;
  afterEach(() => server?.stop());

  async function open(changes: Partial<PageView>, options: BrowserContextOptions): Promise<Page> {
    const { css, js } = await buildAssets();
    const folder = makeFolder({
      "index.html": renderPage(sampleView({ stylesheets: ["site.css", "sidebar.css"], ...changes })),
      "site.css": css,
      "sidebar.css": builtInStyles("layouts/sidebar"),
      "site.js": js,
    });
    server = serveFolder(folder);
    const page = await session.newPage(options);
    await page.goto(server.url);
    return page;
  }

  const background = (page: Page): Promise<string> =>
    page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  test("the scheme follows the system until the reader switches it, and the switch is kept", async () => {
    const page = await open({}, { colorScheme: "light" });
    const light = await background(page);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background(page)).not.toBe(light);
    await page.getByRole("button", { name: "Dark colours", pressed: true }).click();
    await page.reload();
    expect(await background(page)).toBe(light);
  });

  test("the phone menu and the outline open without JavaScript", async () => {
    const page = await open(LONG_PAGE, { viewport: PHONE, javaScriptEnabled: false });
    await page.getByText("On this page").click();
    expect(await page.getByRole("link", { name: "two" }).isVisible()).toBe(true);
    const nav = page.getByRole("navigation", { name: "Site" });
    expect(await nav.isVisible()).toBe(false);
    await page.getByLabel("Menu").click();
    expect(await nav.isVisible()).toBe(true);
  });

  test("a long sidebar shows the current page", async () => {
    const nav = Array.from({ length: 90 }, (_, index): NavItem => {
      return { kind: "link", title: `Page ${index}`, href: "./", current: index === 70 };
    });
    const page = await open({ nav }, { viewport: DESKTOP });
    const box = await page.locator("[aria-current=page]").boundingBox();
    expect(box?.y).toBeWithin(60, DESKTOP.height - 30);
  });

  test("the outline marks the section that is being read", async () => {
    const page = await open(LONG_PAGE, { viewport: DESKTOP });
    await page.getByRole("link", { name: "two" }).click();
    await page.locator("[href='#two'][aria-current]").waitFor();
    expect(await page.locator("[aria-current=location]").allTextContents()).toEqual(["two"]);
  });

  test("a site's CSS wins over a more specific rule of the theme", async () => {
    const page = await open({}, { viewport: DESKTOP });
    await page.addStyleTag({ content: "a { font-weight: 300 }" });
    const current = page.locator(".mq-nav-link.active");
    expect(await current.evaluate((link) => getComputedStyle(link).fontWeight)).toBe("300");
  });
});
