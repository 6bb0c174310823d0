import { expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import axe from "axe-core";
import { describeInBrowser } from "../../../test-support/index.ts";
import { TIME_LIMIT_MS } from "../../../test-support/time-limit.ts";
import { choose, linkTo, paste, preview, result, servePlayground, source, view } from "./page.ts";

describeInBrowser("the playground, as static files in a subfolder", (session) => {
  const server = servePlayground(session);
  const { open } = server;

  test("draws its first sample with working tabs and folds, math, icons and colours", async () => {
    const page = await open();
    await preview(page).getByRole("tab", { name: "Maple" }).click();
    expect(await preview(page).getByRole("tabpanel").innerText()).toContain("Pale and hard");
    await preview(page).locator("summary").click();
    expect(await preview(page).locator("math").first().isVisible()).toBe(true);
    expect(await preview(page).locator(".mq-card svg").count()).toBe(2);
    expect(await preview(page).locator(".token.keyword").first().innerText()).toBe("export");
    expect(await page.locator("#source .marker").first().innerText()).toContain("[!TIP]");
    expect(session.errors).toEqual([]);
  });

  test("follows the typing in every view, and in the chosen dialect", async () => {
    const page = await open();
    await paste(page, "!!! tip\n\n    Wax ");
    await page.keyboard.type("it well");
    await preview(page).locator(".mq-callout", { hasText: "Wax it well" }).waitFor();
    await view(page, "Tree");
    expect(await result(page).innerText()).toContain('component callout kind="tip" 1:1');
    await view(page, "Convert");
    await choose(page, "To", "github");
    expect(await result(page).innerText()).toStartWith("> [!TIP]\n> Wax it well");
    await view(page, "HTML");
    await choose(page, "Read as", "commonmark");
    expect(await result(page).innerText()).toStartWith("<p>!!! tip</p>");
  });

  test("keeps its place in the page while the text changes", async () => {
    const page = await open(await linkTo({ text: "A line.\n\n".repeat(100) }));
    const body = preview(page).locator("body");
    await body.evaluate(() => scrollTo(0, 900));
    await source(page).press("x");
    await preview(page).getByText("xA line.").waitFor();
    expect(await body.evaluate(() => scrollY)).toBe(900);
  });

  test("lists what a conversion loses, and lets its result be copied and edited", async () => {
    const hash = await linkTo({ text: ":::details[More]\nWax\n:::\n", view: "convert", target: "lantern" });
    const page = await open(hash, { permissions: ["clipboard-read", "clipboard-write"] });
    expect(await page.locator("#problems").innerText()).toContain("lantern");
    await page.getByRole("button", { name: "Copy", exact: true }).click();
    await page.getByText("Copied the result.").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("**More**\n\nWax\n");
    await page.getByRole("button", { name: "Edit this" }).click();
    expect(await source(page).innerText()).toStartWith("**More**");
    expect(await page.getByLabel("Read as").inputValue()).toBe("lantern");
  });

  test("a problem leads to its line and column", async () => {
    const page = await open(await linkTo({ text: `${"Text.\n\n".repeat(200)}> :::detials\n> Wax\n> :::\n` }));
    await page.getByRole("button", { name: /401:3.*detials/ }).click();
    await page.keyboard.type("HERE");
    await page.locator(".cm-activeLine", { hasText: "> HERE:::detials" }).waitFor();
    expect(await page.locator("#source .cm-scroller").evaluate((box) => box.scrollTop)).toBeGreaterThan(1000);
  });

  test("a copied link opens the same text, dialect and view", async () => {
    const page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
    await paste(page, "Érable 🍁");
    await choose(page, "Read as", "obsidian");
    await view(page, "Tree");
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Copied the address.").waitFor();
    const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
    expect(await result(other).innerText()).toContain('text "Érable 🍁"');
    expect(await other.getByLabel("Read as").inputValue()).toBe("obsidian");
  });

  test("typing reaches the address, and both Back and Undo return to it from a sample", async () => {
    const page = await open();
    await paste(page, "My own words");
    await page.waitForURL(/#v1:/);
    const mine = page.url();
    await choose(page, "Sample", "mkdocs");
    await page.waitForURL((url) => url.href !== mine);
    await page.goBack();
    await preview(page).getByText("My own words").waitFor();
    await choose(page, "Sample", "marque");
    await source(page).press("ControlOrMeta+z");
    expect(await source(page).innerText()).toBe("My own words");
  });

  test("says so when a link is damaged or names no known dialect, or a text is too long for one", async () => {
    const damaged = await open((await linkTo({ text: "Oak" })).slice(0, -9));
    expect(await damaged.getByRole("status").innerText()).toContain("damaged");
    expect(await source(damaged).innerText()).toContain("One page");

    const page = await open(await linkTo({ text: "Oak\r\n\r\n*Ash*", dialect: "runes" }));
    expect(await page.getByRole("status").innerText()).toContain("auto takes its place");
    expect(await page.locator("#source .italic").innerText()).toBe("*Ash*");
    await paste(page, `# Long\n\n${randomBytes(60_000).toString("hex").replace(/.{60}/g, "$&\n")}`);
    await page.getByText("too long for a link").waitFor();
    await preview(page).getByRole("heading", { name: "Long" }).waitFor();
  });

  test("shows HTML as text, and asks no other origin for anything", async () => {
    const elsewhere = server.url.replace("127.0.0.1", "localhost");
    const text = [
      "<script>parent.ran = true</script>",
      "[Run](javascript:parent.ran=true)",
      `![Oak](${elsewhere}oak.png)`,
      `::video[${elsewhere}oak.mp4]`,
      `::iframe[${elsewhere}]`,
      "```mermaid\nflowchart LR\n  Cut --> Glue\n```",
    ].join("\n\n");
    const page = await session.newPage();
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.goto(server.url + (await linkTo({ text })));
    await preview(page)
      .locator(".mq-diagram svg")
      .waitFor({ timeout: TIME_LIMIT_MS / 2 });
    expect(await preview(page).locator("main").innerText()).toContain("<script>");
    expect(await preview(page).locator('[href^="javascript"]').count()).toBe(0);
    expect(await preview(page).locator(".stand-in").count()).toBe(3);
    expect(asked.filter((url) => !url.startsWith(server.url))).toEqual([]);
    expect(await page.evaluate("window.ran")).toBeUndefined();
    expect(session.errors).toEqual([]);
  });

  test("links in the page never take the preview away", async () => {
    const text = `[Down](#end) [Away](other.md)\n\n${"Text.\n\n".repeat(60)}## End\n`;
    const page = await open(await linkTo({ text }));
    await preview(page).getByRole("link", { name: "Away" }).click();
    await page.getByText('"other.md" leads nowhere').waitFor();
    await preview(page).getByRole("link", { name: "Down" }).click();
    await preview(page).locator("h2:target").waitFor();
  });

  test("the keyboard gets past the editor and through the views", async () => {
    const page = await open();
    await source(page).press("Tab");
    await page.keyboard.press("ArrowLeft");
    expect(await page.locator(':focus[aria-selected="true"]').innerText()).toBe("HTML");
  });

  test("the colour button switches the page too", async () => {
    const page = await open();
    await page.getByRole("button", { name: "Dark colours" }).click();
    const root = preview(page).locator("html");
    expect(await root.evaluate((html) => getComputedStyle(html).colorScheme)).toBe("dark");
  });

  test.each([
    ["light", 1280],
    ["dark", 320],
  ])("in %s at %d px, has nothing too wide and nothing that axe minds", async (colorScheme, width) => {
    const page = await open("", { colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    for (const [name, sample] of [
      ["Page", "Mixed notations"],
      ["Convert", "Mistakes"],
      ["Tree", "Mistakes"],
    ]) {
      await choose(page, "Sample", sample);
      await view(page, name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      for (const frame of page.frames()) await frame.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    }
  });
});
