import { afterAll, beforeAll, expect, test } from "bun:test";
import { describeInBrowser, makeFolder, runCli, serveFolder } from "../../../test-support/index.ts";

const NARROWEST_BAR = { width: 832, height: 600 };
const PHONE = { width: 375, height: 700 };

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const SITE = {
  "marquetry.toml": 'layout = "topnav"\n',
  "summary.md": [
    "- [Home](index.md)\n\nGuide\n\n- [Cut](cut.md)\n  - [Knife](knife.md)\n    - [Edge](edge.md)",
    ...numbers(15).map((part) => `\nPart ${part}\n\n- [Page ${part}](page-${part}.md)`),
  ].join("\n"),
  "pages/index.md": "# Home",
  "pages/cut.md": "---\nwidth: full\nsummary: false\n---\n# Cut\n## One\n## Two",
  "pages/knife.md": "---\nwidth: narrow\nalign: right\nsummary: false\n---\n# Knife",
  "pages/edge.md": "---\nalign: left\nsummary: true\n---\n# Edge\n## One\n## Two",
  ...Object.fromEntries(numbers(15).map((part) => [`pages/page-${part}.md`, `# Page ${part}`])),
};

describeInBrowser("the top bar", (session) => {
  let server: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    const folder = makeFolder(SITE);
    await runCli(["build", folder, "--no-search"]);
    server = serveFolder(`${folder}/dist`);
  });
  afterAll(() => server.stop());

  async function open(path, options = {}) {
    const page = await session.newPage({ viewport: NARROWEST_BAR, ...options });
    await page.goto(server.url + path);
    return page;
  }

  const link = (page, name) => page.locator(".mq-nav").getByRole("link", { name, exact: true });

  test("without JavaScript, menus open one at a time and reach deep and late pages", async () => {
    const page = await open("edge/", { javaScriptEnabled: false });
    expect(await link(page, "Edge").isVisible()).toBe(false);
    await page.locator(".mq-nav").getByText("Guide", { exact: true }).press("Enter");
    expect(await link(page, "Edge").isVisible()).toBe(true);
    await page.locator(".mq-nav").getByText("More", { exact: true }).click();
    expect(await link(page, "Edge").isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROWEST_BAR.width);
    await page.getByText("Part 15").click();
    await link(page, "Page 15").click();
    expect(await page.locator("h1").innerText()).toContain("Page 15");
  });

  test("Escape or a click elsewhere closes a menu", async () => {
    const page = await open("");
    await page.locator(".mq-nav").getByText("Guide", { exact: true }).click();
    await link(page, "Cut").press("Escape");
    expect(await link(page, "Cut").isVisible()).toBe(false);
    await page.keyboard.press("Enter");
    expect(await link(page, "Cut").isVisible()).toBe(true);
    await page.mouse.click(700, 400);
    expect(await link(page, "Cut").isVisible()).toBe(false);
  });

  test("on a phone, the menu opens at the current page", async () => {
    const page = await open("page-15/", { viewport: PHONE });
    await page.getByLabel("Menu", { exact: true }).click();
    expect(await link(page, "Page 15").isVisible()).toBe(true);
  });

  test("width, align and summary place the column", async () => {
    const measure = async (path) => {
      const page = await open(path, { viewport: { width: 1600, height: 800 } });
      return {
        ...(await page.locator("main").boundingBox()),
        rails: await page.locator(".mq-summary-panel").count(),
      };
    };
    const [full, right, left] = [await measure("cut/"), await measure("knife/"), await measure("edge/")];
    expect(right.width / full.width).toBeCloseTo(0.7);
    expect(right.x + right.width).toBeCloseTo(full.x + full.width, 0);
    expect(left.x).toBe(full.x);
    expect([full.rails, left.rails]).toEqual([0, 1]);
  });
});
