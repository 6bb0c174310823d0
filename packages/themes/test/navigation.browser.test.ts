import { afterAll, beforeAll, expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { describedSite, entry, group, page } from "./described-site.ts";

const folder = temporaryFolders();
const PHONE = { width: 375, height: 700 };
const DESKTOP = { width: 1400, height: 800 };
const TEXT = `# كتاب\n\nشغّل \`--force\` هنا.\n\n${"نص\n\n".repeat(60)}## قسم\n\n${"نص\n\n".repeat(60)}`;

describeInBrowser("tabs on a right-to-left site", (session) => {
  let server: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    const model = {
      settings: { title: "Kiln", lang: "ar", tabs: true, breadcrumbs: true },
      pages: [page("a", { text: TEXT }), page("b"), page("news")],
      navigation: [
        group("Guide", [group("Start", [entry("a", { icon: "flame", badge: { text: "New" } })])]),
        group("API", [entry("b")]),
        entry("news"),
      ],
    };
    server = serveFolder((await build(folder(describedSite(model)), { search: true })).out);
  });
  afterAll(() => server.stop());

  async function open(path: string, options) {
    const tab = await session.newPage(options);
    await tab.goto(new URL(path, server.url).href);
    return tab;
  }

  test("the page is mirrored but for its code, and the tabs cover nothing", async () => {
    const tab = await open("a/#قسم", { viewport: DESKTOP, reducedMotion: "reduce" });
    const selectors = [".mq-nav", "main", ".mq-summary-panel", ".mq-site-tabs", "h2"];
    const [nav, main, outline, row, heading] = await Promise.all(
      selectors.map((one) => tab.locator(one).boundingBox()),
    );
    expect(nav.x).toBeGreaterThan(main.x);
    expect(outline.x).toBeLessThan(main.x);
    expect(Math.min(nav.y, heading.y)).toBeGreaterThanOrEqual(row.y + row.height);
    expect(await tab.locator("main code").evaluate((code) => getComputedStyle(code).direction)).toBe("ltr");
    expect(await accessibilityFaults(tab)).toEqual([]);
  });

  test("a phone's menu has the tabs without JavaScript, also on a page with no sidebar", async () => {
    const tab = await open("news/", { viewport: PHONE, javaScriptEnabled: false });
    expect(await tab.getByRole("link", { name: "API" }).count()).toBe(0);
    await tab.click(".mq-nav-toggle > summary");
    await tab.getByRole("link", { name: "API" }).click();
    await tab.waitForURL("**/b/");
    expect(await tab.textContent("h1")).toBe("b");
  });

  test("the arrow beside a tab shows its pages in the phone's menu, and only there", async () => {
    const tab = await open("b/", { viewport: PHONE });
    const rows = tab.locator(".mq-nav-links a:visible");
    await tab.click(".mq-nav-toggle > summary");
    await tab.getByRole("button", { name: "Guide" }).click();
    await rows.getByText("New").waitFor();
    expect(await rows.evaluateAll((links) => links.map(({ pathname }) => pathname))).toEqual(["/a/"]);
    await tab.setViewportSize(DESKTOP);
    expect(await rows.allInnerTexts()).toEqual(["b"]);
  });

  test("the search speaks the page's language", async () => {
    const tab = await open("b/", { viewport: DESKTOP });
    await tab.click(".mq-search-toggle");
    await tab.getByPlaceholder("ابحث في هذا الموقع").fill("ضظغضظغ");
    await tab.getByText("لا توجد نتائج عن «ضظغضظغ».").waitFor();
    expect(session.errors).toEqual([]);
  });
});
