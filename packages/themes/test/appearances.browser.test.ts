import { afterAll, beforeAll, expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { APPEARANCES, buildSampler, THEMES } from "./sampler-site.ts";

const DESKTOP = { width: 1400, height: 900 };
const PHONE = { width: 360, height: 700 };
const BUDGET = 25_000;

const pack = (group, parts) => parts.split(" ").map((part) => `${group}-${part}`);
const COLOURS = [
  ..."primary secondary tertiary background surface surface-alt text muted border".split(" "),
  ...pack("header", "bg text"),
  ...pack("nav", "bg text link-text border active-bg active-text"),
  ...pack("code", "bg text border head-bg head-text comment keyword string number function property"),
  ...pack("card", "bg border"),
  ...["info", "ok", "important", "warn", "danger"].flatMap((kind) =>
    pack(`callout-${kind}`, "bg border text"),
  ),
  ...pack("btn", "bg text border"),
  ...pack("hero", "bg text border"),
  ...pack("table", "bg border head-bg head-text"),
  ...pack("summary", "text border active-text"),
];
const LENGTHS = "radius card-radius btn-radius max-width font-size line-height flow header-height nav-width";
const OVERRIDES = {
  ...Object.fromEntries(COLOURS.map((name) => [name, "rgb(1, 2, 3)"])),
  ...Object.fromEntries(LENGTHS.split(" ").map((name) => [name, "37px"])),
  ...Object.fromEntries(pack("font", "sans serif mono body heading").map((name) => [name, "Probe"])),
  "card-shadow": "0 0 37px red",
};

/** Runs in the page: the tokens whose value, set as a site would set it, shows nowhere in `scope`. */
function tokensWithoutEffect([overrides, scope]) {
  const sheet = document.head.appendChild(document.createElement("style"));
  const properties = `color background-color border-top-color border-bottom-color border-left-color box-shadow
    border-top-right-radius max-width width height margin-top font-size line-height font-family`.split(/\s+/);
  const elements = [...document.querySelectorAll(scope)];
  const shows = (value) =>
    elements.some((element) => {
      const style = getComputedStyle(element);
      return properties.some((property) => style.getPropertyValue(property).includes(value));
    });
  return Object.keys(overrides).filter((name) => {
    sheet.textContent = `:root { --mq-${name}: ${overrides[name]} }`;
    return !shows(overrides[name].replace(/^0 0 | red$/g, ""));
  });
}

describeInBrowser("themes and layouts", (session) => {
  let server: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    server = serveFolder(await buildSampler());
  });
  afterAll(() => server.stop());

  async function open(theme, layout, options = {}) {
    const page = await session.newPage({ viewport: DESKTOP, reducedMotion: "reduce", ...options });
    await page.goto(`${server.url}${theme}/${layout}/`);
    return page;
  }

  const styleOf = (page, selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

  test.each(APPEARANCES)("%s with %s passes axe, light and dark, and fits a phone", async (theme, layout) => {
    const page = await open(theme, layout);
    if (layout === "topnav") await page.locator(".mq-nav-menu:has([aria-current]) > summary").click();
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityFaults(page), colorScheme).toEqual([]);
    }
    await page.setViewportSize(PHONE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });

  test.each(APPEARANCES)(
    "%s with %s loads at most 25 kB of CSS and JavaScript, gzipped",
    async (theme, layout) => {
      const page = await open(theme, layout);
      const { addresses, inline } = await page.evaluate(() => ({
        addresses: performance.getEntriesByType("resource").map(({ name }) => name),
        inline: [...document.querySelectorAll("style, script")]
          .map((element) => element.textContent)
          .join(""),
      }));
      const files = addresses.filter((address) => /\.(css|js)(\?|$)/.test(address));
      const texts = await Promise.all(files.map(async (address) => (await fetch(address)).text()));
      expect(files.length).toBeGreaterThanOrEqual(4);
      const size = [inline, ...texts].reduce((sum, text) => sum + Bun.gzipSync(text).length, 0);
      expect(size).toBeLessThanOrEqual(BUDGET);
    },
  );

  test.each(THEMES)("in %s, every token that a site sets takes effect, in a dark card too", async (theme) => {
    const page = await open(theme, "sidebar");
    expect(await page.evaluate(tokensWithoutEffect, [OVERRIDES, "body, body *"])).toEqual([]);
    const inCard = ["primary", "text", "surface-alt", "card-radius", "code-bg", "code-keyword", "font-mono"];
    const overrides = Object.fromEntries(inCard.map((name) => [name, OVERRIDES[name]]));
    expect(await page.evaluate(tokensWithoutEffect, [overrides, ".mq-card.dark, .mq-card.dark *"])).toEqual(
      [],
    );
  });

  test("a site's plain rule wins over a theme's and a layout's", async () => {
    const page = await open("rubyola", "topnav");
    await page.addStyleTag({ content: "h2 { font-size: 11px } nav { position: static }" });
    expect(await styleOf(page, ".mq-main > h2", "font-size")).toBe("11px");
    expect(await styleOf(page, ".mq-nav", "position")).toBe("static");
  });

  test("the reader's scheme holds before any script file has run", async () => {
    const page = await open("gouda", "topnav", { colorScheme: "light" });
    await page.getByRole("button", { name: "Dark colours" }).click();
    const dark = await styleOf(page, "body", "background-color");
    await page.route("**/*.js", (route) => route.abort());
    await page.reload();
    expect(await styleOf(page, "body", "background-color")).toBe(dark);
    expect(await styleOf(page, "html", "color-scheme")).toBe("dark");
  });

  test("on paper there is only the page, in dark ink", async () => {
    const page = await open("pycorino", "topnav", { colorScheme: "light" });
    const ink = await styleOf(page, "body", "color");
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    expect(await page.locator(":is(header, nav, footer):visible").count()).toBe(0);
    for (const selector of ["body", "pre", ".mq-card.dark"]) {
      expect(await styleOf(page, selector, "color")).toBe(ink);
    }
  });
});
