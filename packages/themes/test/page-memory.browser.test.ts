import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { describeInBrowser, makeFolder, runCli, serveFolder } from "../../../test-support/index.ts";

const checkpoint = (label = "It works") => `[checkpoint:]\n- ${label}\n[/checkpoint]\n`;
const FOLD = "[terminal | collapsed]\n$ ls\n[/terminal]\n";
const step = (title) => `[step: ${title}]\n${FOLD}${checkpoint()}`;
const section = (title) => `## ${title}\n\n${FOLD}${checkpoint()}\n`;
const states = (page, selector, state) =>
  page.locator(selector).evaluateAll((all, wanted) => all.map((one) => one.matches(wanted)), state);
const ticks = (page) => states(page, "main input", ":checked");

describeInBrowser("what a reader chose", (session) => {
  /** One address, whose page the author can replace. */
  async function editablePage() {
    const folder = makeFolder();
    const server = serveFolder(folder);
    const page = await session.newPage();
    let visits = 0;
    async function show(source) {
      const { stdout } = await runCli(["render", `${makeFolder({ "a.md": source })}/a.md`, "--standalone"]);
      writeFileSync(`${folder}/a.html`, stdout);
      await page.goto(`${server.url}a.html?${visits++}`);
    }
    return { page, show, [Symbol.asyncDispose]: async () => void (await server.stop()) };
  }

  test.each([
    ["step", step],
    ["section", section],
  ])("stays in its %s when others with the same words come and go", async (_, part) => {
    await using site = await editablePage();
    const { page, show } = site;
    await show(part("Install") + part("Start"));
    await page.getByRole("checkbox").first().check();
    await page.locator("main summary").first().click();

    await show(part("Back up") + part("Install") + part("Start"));
    expect(await ticks(page)).toEqual([false, true, false]);
    expect(await states(page, "main details", "[open]")).toEqual([false, true, false]);
    await show(part("Start"));
    expect(await ticks(page)).toEqual([false]);
  });

  test("stays with a long item that starts like another", async () => {
    await using site = await editablePage();
    const long = (end) => checkpoint(`${"word ".repeat(30)}${end}`);
    await site.show(long("one"));
    await site.page.getByRole("checkbox").check();
    await site.show(long("two") + long("one"));
    expect(await ticks(site.page)).toEqual([false, true]);
  });

  test("is kept where it was saved by label alone, and then stays in its step", async () => {
    await using site = await editablePage();
    const { page, show } = site;
    await show(step("Install") + step("Start"));
    await page.evaluate(() => localStorage.setItem("mq-tick:/a.html:1:It works", "true"));
    await page.reload();
    expect(await ticks(page)).toEqual([false, true]);
    await show(step("Back up") + step("Install") + step("Start"));
    expect(await ticks(page)).toEqual([false, false, true]);
  });
});
