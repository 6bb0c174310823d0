import { afterAll, beforeAll, expect, test } from "bun:test";
import { buildSite } from "@marquetry/site";
import { describeInBrowser, makeFolder, serveFolder } from "../../../test-support/index.ts";

const FILLER = "Filler.\n\n".repeat(60);
const SITE = {
  "marquetry.toml": `versions = [{ name = "2" }, { name = "1", folder = "old" }]
languages = [{ lang = "en" }, { lang = "fr" }]`,
  "pages/index.md": "# Kiln\n\nSlip today.",
  "pages/fr/index.md": "# Four\n\nSlip en français.",
  "old/pages/index.md": "# Kiln\n\nSlip of old.",
  "pages/guide/firing/flow.md": "# Flow\n\nA damper.\n\n```mermaid\ngraph TD\n  Inlet --> Chimney\n```",
  "pages/guide/zh.md": "# 窑\n\n我们在这里烧制陶器。",
  "pages/boxes.md": `# Boxes\n\n## Fuel\n\n${FILLER}::::tabs\n:::tab[Gas]\nPropane\n:::\n:::tab[Wood]\nSeasoned beech\n:::\n::::

<details><summary>More</summary>\n\nAnthracite\n\n</details>\n\n${FILLER}`,
};

describeInBrowser("searching as a reader", (session) => {
  let server: ReturnType<typeof serveFolder>;
  beforeAll(async () => {
    server = serveFolder((await buildSite({ dir: makeFolder(SITE) })).out, "/any/where/");
  });
  afterAll(() => server.stop());

  async function search(path, query) {
    const page = await session.newPage();
    await page.goto(server.url + path);
    await page.keyboard.press("/");
    await page.getByRole("combobox").fill(query);
    await page.getByRole("status").getByText(query).waitFor();
    return page;
  }
  const excerpts = (page) => page.locator(".mq-search-excerpt").allTextContents();

  test.each([
    ["boxes/", "Slip today."],
    ["1/", "Slip of old."],
    ["fr/", "Slip en français."],
  ])("from %s, results stay in that version and language", async (path, text) => {
    expect(await excerpts(await search(path, "slip"))).toEqual([text]);
  });

  test("a result shows where it is, and no diagram source, in spite of small words and a typo", async () => {
    const page = await search("", "where is the dapmer");
    expect(await page.locator(".mq-search-trail").textContent()).toBe("Guide › Firing › Flow");
    expect(await excerpts(page)).toEqual(["A damper."]);
    expect(await page.locator(".mq-search mark").allTextContents()).toEqual(["damper"]);
  });

  test("Chinese is found in an English site", async () => {
    expect(await (await search("", "陶器")).locator(".mq-search mark").allTextContents()).toEqual(["陶器"]);
  });

  test.each([
    ["", "beech"],
    ["", "anthracite"],
    ["boxes/", "beech"],
    ["boxes/#fuel", "anthracite"],
  ])("from %p, the match for %p is in view on arrival", async (path, query) => {
    const page = await search(path, query);
    await page.keyboard.press("Enter");
    const mark = page.locator("main mark");
    await mark.waitFor();
    expect((await mark.textContent()).toLowerCase()).toBe(query);
    await page.waitForFunction(() => {
      const { x, y, height } = document.querySelector("main mark").getBoundingClientRect();
      return document.elementFromPoint(x + 2, y + height / 2)?.matches("mark");
    });
    expect(session.errors).toEqual([]);
  });

  test.each(["", "boxes/"])("Back to %p restores the query and its results", async (path) => {
    const page = await search(path, "beech");
    await page.getByRole("option").click();
    await page.locator("main mark").waitFor();
    await page.goBack();
    await page.getByRole("option").waitFor();
    expect(await page.getByRole("combobox").inputValue()).toBe("beech");
  });

  test("keys typed while the dialog loads are kept, Backspace and Enter too", async () => {
    const page = await session.newPage();
    const typing = Promise.withResolvers();
    await page.route("**/dialog.js", (route) => typing.promise.then(() => route.continue()));
    await page.goto(server.url);
    await page.keyboard.type("/a dampxy");
    for (const key of ["Backspace", "Backspace", "e", "r", "Enter"]) await page.keyboard.press(key);
    typing.resolve();
    await page.waitForURL(`${server.url}guide/firing/flow/`);
    await page.goBack();
    expect(await page.getByRole("combobox").inputValue()).toBe("a damper");
  });
});
