import { afterAll, beforeAll, expect, test } from "bun:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { accessibilityFaults } from "../../../../test-support/accessibility.ts";
import { describeInBrowser, REPOSITORY, readText } from "../../../../test-support/index.ts";
import { TIME_LIMIT_MS } from "../../../../test-support/time-limit.ts";
import { guide } from "../support/api.ts";
import { useLibrary } from "./library.ts";

const EXAMPLE = readText(`${REPOSITORY}/examples/guide/guide.md`);
const EXAMPLE_TITLE = "Back up a folder every night with rsync";
const MARKUP = `<img src=x onerror='window.ran=1'></title><script>window.ran=1</script>`;
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>`;

const titles = (page: Page) => page.locator("main h2").allTextContents();
const violations = (page: Page) => page.evaluate<string[]>("window.violations");

function recordViolations() {
  const seen: string[] = [];
  Object.assign(window, { violations: seen });
  addEventListener("securitypolicyviolation", (event) => seen.push(event.effectiveDirective));
}

describeInBrowser("a reader", (session) => {
  const library = useLibrary();
  let example: string;

  /** Stands for the other sites that a guide names. */
  const visits: { path: string; referrer: string | null }[] = [];
  let elsewhere: ReturnType<typeof Bun.serve>;

  beforeAll(async () => {
    elsewhere = Bun.serve({
      hostname: "127.0.0.1",
      port: 0,
      fetch({ url, headers }) {
        visits.push({ path: new URL(url).pathname, referrer: headers.get("Referer") });
        return new Response(PICTURE, { headers: { "Content-Type": "image/svg+xml" } });
      },
    });
    await library.add(guide({ title: "W".repeat(120), tags: `a, b, c, d, e, f, g, h, ${"w".repeat(50)}` }));
    await library.add(guide({ title: "Block ads", tags: "linux, zigbee" }));
    example = (await library.add(EXAMPLE)).url;
  }, TIME_LIMIT_MS);
  afterAll(() => elsewhere.stop(true));

  async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await session.newPage(options);
    await page.addInitScript(recordViolations);
    await page.goto(url);
    return page;
  }

  async function follow(page: Page, name: string | RegExp) {
    await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name }).first().click()]);
  }

  test("goes from tag to guide to tag without JavaScript", async () => {
    const page = await open(library.url("/"), { javaScriptEnabled: false });
    await follow(page, "linux 2");
    expect(await titles(page)).toEqual([EXAMPLE_TITLE, "Block ads"]);
    await follow(page, EXAMPLE_TITLE);
    expect(await page.title()).toBe(`${EXAMPLE_TITLE} · Guides`);
    expect(await page.locator("main").innerText()).toMatch(/apt install.*dnf install.*brew install/s);
    await follow(page, /^macos$/);
    expect(await titles(page)).toEqual([EXAMPLE_TITLE]);
  });

  test("finds a rare tag in the fold, and sees it marked once it is chosen", async () => {
    const page = await open(library.url("/"));
    const rare = page.getByRole("link", { name: "zigbee 1" });
    expect(await rare.isVisible()).toBe(false);
    await page.getByText(/\d+ more tags/).click();
    await follow(page, "zigbee 1");
    expect(await titles(page)).toEqual(["Block ads"]);
    expect(await page.locator("[aria-current=true]:visible").allTextContents()).toEqual(["zigbee 1"]);
    expect(await violations(page)).toEqual([]);
  });

  test("uses every component of a guide, and the policy stops none", async () => {
    const page = await open(example, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("tab", { name: "Fedora" }).click();
    await page.getByRole("button", { name: "Copy" }).first().click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("sudo dnf install rsync");

    const played = page.waitForRequest("https://www.youtube-nocookie.com/embed/*start=105");
    await page.getByRole("link", { name: "Play the video from 1:45" }).click();
    await played;

    await page.getByRole("checkbox").first().check();
    await page.getByText("What you should see").click();
    await page.getByRole("button", { name: "Dark colours" }).click();
    await page.locator(".mq-summary-link", { hasText: "Leave out" }).click();
    await page.getByText("List patterns in a file").waitFor();
    expect(await violations(page)).toEqual([]);

    await page.reload();
    expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Fedora");
    expect(await page.getByRole("checkbox").first().isChecked()).toBe(true);
    expect(await page.getByText("sending incremental").isVisible()).toBe(false);
    expect(await page.locator("html").getAttribute("data-scheme")).toBe("dark");
    expect(await page.locator(".language-bash span").count()).toBeGreaterThan(0);
    expect([await violations(page), session.errors]).toEqual([[], []]);
  });

  test("plays Vimeo and a file, and reads tables, alerts and a diagram's source, within the policy", async () => {
    const body = [
      "[step: Start | 0:30]",
      "| a | b |\n|:-:|--:|\n| 1 | 2 |\n",
      "> [!NOTE]\n> An alert.\n",
      "[code:mermaid]\ngraph LR; a --> b\n[/code]",
      `[video: ${library.url("/clip.webm")}]`,
    ];
    const { url } = await library.add(guide({ video: "https://vimeo.com/12" }, body.join("\n")), "unlisted");
    const page = await open(url);
    const played = page.waitForRequest(/^https:\/\/player\.vimeo\.com\/video\/12.*autoplay=1/);
    await page.getByRole("link", { name: "Play the video from 0:30" }).click();
    await played;
    expect(await page.locator("main").innerText()).toMatch(/1\s+2.*An alert.*graph LR; a --> b/s);
    // The file does not exist, so the player ends up trying it and failing.
    await page.waitForFunction(() => document.querySelector("video")?.error);
    expect([await violations(page), session.errors]).toEqual([[], []]);
  });

  test("loads a guide's pictures without giving its address away, and the host loads nothing", async () => {
    const body = `[step: Look]\n[image: ${elsewhere.url}picture | A picture]\n[url: ${elsewhere.url}card]`;
    const { url } = await library.add(guide({}, body), "unlisted");
    await (await fetch(url)).text();
    expect(visits).toEqual([]);

    const page = await open(url);
    await page.waitForFunction(
      () => document.querySelector<HTMLImageElement>("main img")?.naturalWidth === 40,
    );
    expect(await page.locator(".mq-link-preview").getAttribute("href")).toBe(`${elsewhere.url}card`);
    expect(visits).toEqual([{ path: "/picture", referrer: null }]);
  });

  test("sees HTML as text, wherever a guide or an address holds it", async () => {
    const body = `[step: ${MARKUP}]
${MARKUP}

Inline ${MARKUP} and [a link](javascript:window.ran=1).

<style>body { display: none }</style>

[code:html | ${MARKUP}]\n${MARKUP}\n[/code]
[terminal | collapsible "${MARKUP}"]\n${MARKUP}\n[/terminal]
[callout:tip | collapsible "${MARKUP}"]\n${MARKUP}\n[/callout]
[tabs:]\n[tab: ${MARKUP}]\n${MARKUP}\n[/tab]\n[tab: Other]\nText\n[/tab]\n[/tabs]
[url: javascript:window.ran=1]
[video: javascript:window.ran=1]
[checkpoint:]\n- ${MARKUP}\n[/checkpoint]`;
    const fields = { title: MARKUP, summary: `">${MARKUP}`, prerequisites: MARKUP, tags: "<b>bold" };
    const project = await library.add(guide(fields, body));

    const expectations = [
      [project.url, 15],
      [library.url(`/?tag=${encodeURIComponent("<b>bold")}`), 2],
    ] as const;
    for (const [url, times] of expectations) {
      const page = await open(url);
      const foreign = "body :is(script, style, img, b), [onerror], [href^=javascript], [src^=javascript]";
      expect(await page.locator(foreign).count()).toBe(0);
      const shown = (await page.locator("main").innerText()).split(MARKUP).length - 1;
      expect(shown).toBe(times);
      expect([await page.evaluate("window.ran"), await violations(page)]).toEqual([undefined, []]);
    }
    await project.archive();
  });

  test("is safe by the policy alone, should markup ever get into a page", async () => {
    const page = await open(example);
    const markup = `<script>window.ran=1</script><style>*{color:red}</style>
      <script src="${elsewhere.url}script"></script><iframe src="${elsewhere.url}frame"></iframe>`;
    await page.evaluate((html) => {
      document.body.prepend(document.createRange().createContextualFragment(html));
    }, markup);
    await page.waitForFunction(() => Reflect.get(window, "violations").length === 4);
    const stopped = ["frame-src", "script-src-elem", "script-src-elem", "style-src-elem"];
    expect((await violations(page)).sort()).toEqual(stopped);
    expect(await page.evaluate("window.ran")).toBeUndefined();
  });

  test.each([
    ["light", 1280],
    ["dark", 320],
  ] as const)("in %s at %d px, meets nothing too wide and nothing that axe minds", async (scheme, width) => {
    for (const url of [library.url("/"), example, library.url("/nothing")]) {
      const viewport = { width, height: 800 };
      const page = await open(url, { colorScheme: scheme, viewport, reducedMotion: "reduce" });
      await page.evaluate(() => {
        for (const fold of document.querySelectorAll("main details")) fold.setAttribute("open", "");
      });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      expect(await accessibilityFaults(page)).toEqual([]);
    }
  });
});
