import { afterAll, beforeAll, expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { buildFurnished, FEW_LINKS, MANY_LINKS } from "./furnished-site.ts";
import { THEMES } from "./sampler-site.ts";

const DESKTOP = { width: 1400, height: 800 };
const PHONE = { width: 360, height: 700 };
const MOVED = { "pages/glazing.md": "---\naliases: [/start/]\n---\n# Glazing\n" };

/** What sticks out of the window, or lies over its neighbour in the header. */
function misplaced() {
  const shown = [...document.querySelectorAll(".mq-header :is(a, summary, button)")].filter((element) =>
    element.checkVisibility(),
  );
  const inBar = shown.filter((element) => !element.closest(".mq-drop > ul"));
  const collides = (one, other) => {
    const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
    return (
      one !== other && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom && b.top < a.bottom
    );
  };
  return shown
    .filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      const covers = inBar.includes(element) && inBar.some((other) => collides(element, other));
      return left < 0 || right > innerWidth || covers;
    })
    .map((element) => element.outerHTML);
}

describeInBrowser("the header", (session) => {
  let few: ReturnType<typeof serveFolder>;
  let many: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    few = serveFolder(await buildFurnished(FEW_LINKS, MOVED));
    many = serveFolder(await buildFurnished(MANY_LINKS));
  });
  afterAll(() => Promise.all([few.stop(), many.stop()]));

  async function open(address, options = {}) {
    const page = await session.newPage({ viewport: DESKTOP, reducedMotion: "reduce", ...options });
    await page.goto(address);
    return page;
  }

  const link = (page, name) =>
    page.getByRole("navigation", { name: "Main" }).getByRole("link", { name, exact: true });
  const unfold = (page, name) => page.locator(".mq-drop > summary:visible", { hasText: name }).click();
  const pick = (page, kind) => page.locator(`.mq-${kind}-picker summary:visible`).click();
  const settled = (page) =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  test("a dropdown closes on Escape, and on a click elsewhere", async () => {
    const page = await open(few.url);
    await unfold(page, "Community");
    await link(page, "Terms").press("Escape");
    expect(await link(page, "Terms").isVisible()).toBe(false);
    await page.keyboard.press("Enter");
    expect(await link(page, "Terms").isVisible()).toBe(true);
    await page.mouse.click(900, 600);
    expect(await link(page, "Terms").isVisible()).toBe(false);
    expect(session.errors).toEqual([]);
  });

  test.each([
    ["wide", DESKTOP],
    ["on a phone", PHONE],
  ])("without JavaScript, %s, the pickers keep the page", async (_, viewport) => {
    const page = await open(`${few.url}guide/firing/`, { viewport, javaScriptEnabled: false });
    async function choose(kind, name) {
      if (viewport === PHONE) await page.locator(".mq-nav-toggle summary").click();
      await pick(page, kind);
      await page.locator(`.mq-${kind}-picker`).getByRole("link", { name }).click();
      return page.url().slice(few.url.length);
    }
    expect(await choose("version", "2.0")).toBe("2.0/guide/firing/");
    await page.getByRole("link", { name: "Go to 3.0" }).click();
    expect(await choose("language", "Français")).toBe("fr/guide/firing/");
  });

  test.each([
    ["", true],
    ["ar/", true],
    ["", false],
    ["ar/", false],
  ])("twelve links fit at any width at /%s, with JavaScript %p", async (path, javaScriptEnabled) => {
    const page = await open(many.url + path, { javaScriptEnabled });
    for (const width of [320, 831, 832, 1000, 1160, 1500, 2600]) {
      await page.setViewportSize({ width, height: 800 });
      if (javaScriptEnabled) await settled(page);
      expect(await page.evaluate(misplaced), `${width}`).toEqual([]);
      for (const summary of await page.locator(".mq-header .mq-drop > summary:visible").all()) {
        await summary.click();
        if (javaScriptEnabled) await settled(page);
        expect(await page.evaluate(misplaced), `${width}, open`).toEqual([]);
        await summary.click();
      }
    }
  });

  test("what does not fit is under More, and comes back when there is room", async () => {
    const page = await open(`${many.url}licence/`, { viewport: { width: 900, height: 800 } });
    await page.locator(".mq-header-more > details > summary.active").click();
    await unfold(page, "Community");
    expect(await link(page, "Terms").getAttribute("aria-current")).toBe("page");
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize({ width: 2600, height: 800 });
    await page.locator(".mq-header-more").waitFor({ state: "hidden" });
    expect((await page.locator(".mq-header-start > li > a").allInnerTexts()).slice(-3)).toEqual([
      "Workshop 8",
      "Workshop 9",
      "Guide",
    ]);
  });

  test("a dismissed banner stays away without the deferred script, so it never flashes", async () => {
    const page = await open(few.url);
    await page.getByRole("button", { name: "Dismiss" }).click();
    expect(await page.locator(".mq-banner").isVisible()).toBe(false);
    await page.route("**/*.js", (route) => route.abort());
    await page.goto(`${few.url}licence/`);
    expect(await page.locator(".mq-banner").isVisible()).toBe(false);
    expect(await (await open(few.url)).locator(".mq-banner").isVisible()).toBe(true);
  });

  test("a redirect passes on the query and the anchor", async () => {
    const page = await open(`${few.url}start/?kiln=gas&cone=6#ash`);
    await page.waitForURL("**/glazing/**");
    expect(page.url()).toBe(`${few.url}glazing/?kiln=gas&cone=6#ash`);
  });

  test.each(THEMES)("axe finds nothing in %s, with a dropdown or the phone's menu open", async (theme) => {
    const page = await open(`${few.url}2.0/guide/${theme}-sidebar/`);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(DESKTOP);
      await settled(page);
      await pick(page, "language");
      expect(await accessibilityFaults(page), colorScheme).toEqual([]);
      await page.setViewportSize(PHONE);
      await page.locator(".mq-nav-toggle summary").click();
      await unfold(page, "Community");
      expect(await accessibilityFaults(page, { within: ".mq-menu" }), colorScheme).toEqual([]);
      await unfold(page, "Community");
      await page.keyboard.press("Escape");
    }
  });
});
