import { expect, test } from "bun:test";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { describeInBrowser, listFiles, makeFolder, runCli } from "../../../test-support/index.ts";

const fence = (lang: string, code: string): string => `\`\`\`${lang}\n${code}\n\`\`\`\n\n`;
const DIAGRAM = fence("mermaid", "graph LR\n  Clay --> Kiln");
const IN_CLOSED_TAB = `@tabs\n@tab "One"\nText\n@end tab\n@tab "Two"\n${DIAGRAM}@end tab\n@end tabs\n`;

describeInBrowser("code blocks and diagrams", (session) => {
  async function open(file: string, options: BrowserContextOptions = {}): Promise<Page> {
    const page = await session.newPage(options);
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  async function openAlone(text: string, options: BrowserContextOptions = {}): Promise<Page> {
    const { stdout } = await runCli(["render", `${makeFolder({ "a.md": text })}/a.md`, "--standalone"]);
    return open(`${makeFolder({ "a.html": stdout })}/a.html`, options);
  }

  test("a diff is copied as the code after the change", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await openAlone(fence("diff", " keep\n-old\n+new"), { permissions });
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("keep\nnew");
  });

  test("the copy button is clear of the code, and the language is named", async () => {
    const page = await openAlone(fence("sh", "long ".repeat(80)) + fence("", "long ".repeat(80)));
    const clear = await page.locator(".mq-code-copy").evaluateAll((buttons) =>
      buttons.map((button) => {
        const own = button.getBoundingClientRect();
        const code = button.closest(".mq-code-block")?.querySelector("pre")?.getBoundingClientRect();
        return code && own.width > 0 && (own.bottom <= code.top || own.left >= code.right);
      }),
    );
    expect(clear).toEqual([true, true]);
    expect(await page.locator(".mq-code-lang:visible").allInnerTexts()).toEqual(["sh"]);
  });

  test("a page that stands alone draws its diagram, and shows the source of a faulty one", async () => {
    const page = await openAlone(DIAGRAM + fence("mermaid", "graph LR\n  A -->"));
    await page.getByText("This diagram cannot be drawn").waitFor();
    expect(await page.locator(".mq-diagram svg .node").allTextContents()).toEqual(["Clay", "Kiln"]);
    expect(await page.locator("pre:visible").allInnerTexts()).toEqual([expect.stringContaining("A -->")]);
  });

  test("a site draws a diagram in a closed tab, follows the scheme and spares other pages", async () => {
    const dir = makeFolder({ "index.md": IN_CLOSED_TAB, "plain.md": DIAGRAM });
    await runCli(["build", dir]);
    const page = await open(`${dir}/dist/index.html`);
    await page.locator("[data-diagram=drawn]").waitFor({ state: "attached" });
    await page.getByRole("tab", { name: "Two" }).click();
    const box = page.locator(".mq-diagram .node rect").first();
    const fill = (): Promise<string> => box.evaluate((shape) => getComputedStyle(shape).fill);
    expect((await box.boundingBox())?.width).toBeGreaterThan(40);
    const light = await fill();
    await page.locator(".mq-theme-toggle").click();
    await page.locator("#mq-diagram-2").and(page.locator("main svg")).waitFor();
    expect(await fill()).not.toBe(light);
    expect([...session.blocked, ...session.errors]).toEqual([]);

    const plain = await open(`${dir}/dist/plain/index.html`, { javaScriptEnabled: false });
    expect(await plain.locator("pre:visible").innerText()).toContain("Clay --> Kiln");

    await Bun.write(`${dir}/index.md`, "No diagram");
    await runCli(["build", dir]);
    expect(await Bun.file(`${dir}/dist/index.html`).text()).not.toContain("mermaid");
    expect(listFiles(`${dir}/dist`, "**/mermaid*")).toHaveLength(1);
    await Bun.write(`${dir}/plain.md`, "Nor here");
    await runCli(["build", dir]);
    expect(listFiles(`${dir}/dist`, "**/mermaid*")).toEqual([]);
  });
});
