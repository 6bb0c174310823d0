import { afterAll, beforeAll, expect, test } from "bun:test";
import { pathToFileURL } from "node:url";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { LONG_NAME, readingSite } from "./reading-site.ts";

const folder = temporaryFolders();
const PHONE = { width: 375, height: 700 };
const WIDE = { width: 1900, height: 800 };

describeInBrowser("reading a large site", (session) => {
  let site: Awaited<ReturnType<typeof build>>;
  let server: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    site = await build(folder(readingSite()));
    server = serveFolder(site.out, "/any/base/");
  });
  afterAll(() => server.stop());

  async function open(path, options = {}) {
    const page = await session.newPage({ viewport: PHONE, ...options });
    await page.goto(new URL(path, server.url).href);
    return page;
  }
  async function openMenu(path, options = {}) {
    const page = await open(path, options);
    await page.click(".mq-nav-toggle > summary");
    return { page, nav: page.locator(".mq-nav") };
  }
  const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);

  test("a transcript is copied as its commands, also where there is no clipboard API", async () => {
    const page = await open("code/", { permissions: ["clipboard-read", "clipboard-write"] });
    const copy = async (index) => {
      await page.locator(".mq-code-copy").nth(index).click();
      await page.locator(".mq-code-copy").nth(index).getByText("Copied").waitFor({ state: "attached" });
      return page.evaluate(() => navigator.clipboard.readText());
    };
    expect(await copy(0)).toBe("kiln fire\nkiln cool");
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    expect(await copy(1)).toBe("ls");
  });

  test("long field names stay inside the page", async () => {
    const page = await open("fields/");
    expect(await page.locator(".mq-field-name").count()).toBe(1);
    expect(await pageWidth(page)).toBe(PHONE.width);
  });

  test("a remembered tab is on screen, also in a fold", async () => {
    const page = await open("tabs/");
    await page.getByRole("tab", { name: "Platform 9" }).first().click();
    await page.reload();
    await page.getByText("Later").click();
    await page.waitForFunction(() => {
      const boxes = [...document.querySelectorAll(".mq-tabs-btn.active")].map((tab) =>
        tab.getBoundingClientRect(),
      );
      return boxes.length === 2 && boxes.every(({ left, right }) => left > 0 && right <= innerWidth);
    });
    expect(await page.locator(".mq-tabs-btn.active").allInnerTexts()).toEqual(["Platform 9", "Platform 9"]);
  });

  test("a wide diagram scrolls, enlarges, and prints light and whole from the dark scheme", async () => {
    const page = await open("wide/", { colorScheme: "dark" });
    await page.locator(".mq-diagram-print svg").waitFor({ state: "attached" });
    const label = page.locator(".nodeLabel:visible").first();
    const ink = () => label.evaluate((text) => Number(getComputedStyle(text).color.match(/\d+/)[0]));
    const small = (await label.boundingBox()).height;
    expect(small).toBeGreaterThan(12);
    expect(await ink()).toBeGreaterThan(150);
    expect(await pageWidth(page)).toBe(PHONE.width);
    await page.getByRole("button", { name: "Enlarge" }).click();
    expect((await page.locator("dialog .nodeLabel").first().boundingBox()).height).toBeGreaterThan(small);
    await page.getByRole("button", { name: "Close" }).click();
    await page.emulateMedia({ media: "print" });
    expect(await ink()).toBeLessThan(100);
    expect((await page.locator(".mq-diagram svg:visible").boundingBox()).width).toBeLessThan(PHONE.width);
  });

  test("mind maps, architecture diagrams, math and Gantt charts are drawn", async () => {
    const page = await open("kinds/");
    await page.locator("[data-diagram]").nth(3).waitFor();
    expect(await page.locator("[data-diagram=failed]").allInnerTexts()).toEqual([]);
    expect(await page.locator(".mq-diagram math").count()).toBe(1);
    expect([...session.blocked, ...session.errors]).toEqual([]);
  });

  test("a shrunken picture enlarges by a tap or a key, unless it leads elsewhere", async () => {
    const page = await open("pictures/");
    const pictures = page.locator("[data-enlarges]");
    await pictures.nth(1).click();
    await page.getByRole("dialog", { name: "Itself" }).click();
    expect(await pictures.count()).toBe(2);
    await pictures.first().click();
    expect((await page.locator("dialog img").boundingBox()).width).toBeGreaterThan(2 * PHONE.width);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await page.locator("dialog").waitFor({ state: "detached" });
    await page.keyboard.press("Enter");
    expect(await page.locator("dialog img").getAttribute("alt")).toBe("Plan");
  });

  test.each(["a server", "a file"])("the whole navigation unfolds in place, from %s", async (origin) => {
    const start = origin === "a file" ? pathToFileURL(`${site.out}/code/index.html`).href : "code/";
    const { page, nav } = await openMenu(start);
    const address = page.url();
    expect(site.read("code/index.html")).not.toContain("leaf-130");
    await nav.getByText("Leaves").click();
    await nav.getByRole("link", { name: "leaf-130" }).waitFor();
    await nav.getByText("Materials").click();
    await nav.getByLabel("Pages in glazes").click();
    const href = await nav.getByRole("link", { name: "ash" }).evaluate((link) => link.href);
    expect(href).toBe(new URL("../ash/", address).href);
    expect([page.url(), ...session.errors]).toEqual([address]);
  });

  test("the rest of a long list comes in place, in order", async () => {
    const { page, nav } = await openMenu("leaf-65/");
    for (const more of ["39 more", "41 more"]) {
      await nav.getByText(more).click();
      await nav.getByText(more).waitFor({ state: "detached" });
    }
    const leaves = await nav.getByRole("link", { name: "leaf-" }).allInnerTexts();
    expect(leaves).toEqual(Array.from({ length: 130 }, (_, index) => `leaf-${index + 1}`));
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("without JavaScript, or without its rows, a group leads to its first page", async () => {
    for (const javaScriptEnabled of [false, true]) {
      const { page, nav } = await openMenu("code/", { javaScriptEnabled });
      await page.route("**/marquetry/menu/*", (route) => route.abort());
      await nav.getByText("Leaves").click();
      await page.waitForURL("**/leaf-1/");
      expect(await page.textContent("h1")).toBe("leaf-1");
    }
  });

  test("the sidebar wraps a label only between its words and the parts of a name", async () => {
    const page = await open("named/", { viewport: WIDE });
    const pieces = await page.locator(".mq-nav-text").evaluateAll((labels) =>
      labels
        .flatMap((label) => [...label.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE))
        .map((node) => {
          const range = new Range();
          range.selectNode(node);
          const lines = new Set([...range.getClientRects()].map(({ top }) => top)).size;
          return { text: node.textContent.trim(), lines };
        }),
    );
    expect(pieces.map(({ text }) => text).join("")).toBe(`${LONG_NAME}Internationalization`);
    expect(pieces.filter(({ lines }) => lines > 1)).toEqual([]);
    expect(await page.locator(".mq-nav").evaluate((nav) => nav.scrollWidth - nav.clientWidth)).toBe(0);
  });

  test("the top bar shows as many sections as fit, and each opens as a menu", async () => {
    const page = await open("bar/", { viewport: WIDE });
    const sections = page.locator(".mq-nav-links > li");
    const wide = await sections.count();
    const last = await sections.last().boundingBox();
    expect(WIDE.width - last.x - last.width).toBeWithin(0, 200);
    await sections.nth(wide - 2).click();
    await page.getByRole("link", { name: `part-${wide - 4}` }).waitFor();
    await page.setViewportSize({ width: 900, height: 800 });
    await sections.nth(7).waitFor({ state: "detached" });
    expect(await pageWidth(page)).toBe(900);
    await page.setViewportSize(PHONE);
    await sections.nth(15).waitFor({ state: "attached" });
    expect(await sections.count()).toBe(16);
  });
});
